import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

function withToken(done) {
  webAuth.checkSession({}, (error, result) => done(error, result.idToken, result.accessToken));
}

export function loadUser(userId) {
  withToken((error, idToken, accessToken) => {
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
  });
}

export function loadOrders() {
  withToken((error, idToken) => {
    fetch('/api/orders', {
      headers: { Authorization: `Bearer ${idToken}` }
    });
  });
}
