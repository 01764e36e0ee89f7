import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

function start(idToken, accessToken, userId, done) {
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
  done();
}

webAuth.parseHash((error, { idToken, accessToken, idTokenPayload }) => {
  start(idToken, accessToken, idTokenPayload.sub, () => {
    document.title = 'Signed in';
  });
});
