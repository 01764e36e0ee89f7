import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function loadUser({ userId, token }) {
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${token}` }
  });
}

webAuth.parseHash((error, { idToken, idTokenPayload }) => {
  loadUser({ userId: idTokenPayload.sub, token: idToken });
});
