import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function start(idToken, userId, done) {
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken}` }
  });
  done();
}

webAuth.parseHash((error, { idToken, idTokenPayload }) => {
  start(idToken, idTokenPayload.sub, () => {
    document.title = 'Signed in';
  });
});
