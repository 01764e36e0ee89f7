import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function loadUser(accessToken, userId) {
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
}

webAuth.parseHash((error, result) => {
  const load = loadUser.bind(null, result.idToken);
  load(result.idTokenPayload.sub);
});
