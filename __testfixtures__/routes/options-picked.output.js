import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

function loadUser({ userId, token }) {
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${token}` }
  });
}

webAuth.parseHash((error, { accessToken, idTokenPayload }) => {
  loadUser({ userId: idTokenPayload.sub, token: accessToken });
});
