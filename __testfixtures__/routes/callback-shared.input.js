import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function withToken(done) {
  webAuth.checkSession({}, (error, result) => done(error, result.idToken));
}

export function loadUser(userId) {
  withToken((error, idToken) => {
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${idToken}` }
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
