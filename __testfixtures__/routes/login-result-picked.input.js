import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function renew() {
  return new Promise((resolve) => {
    webAuth.checkSession({}, (error, result) => resolve(result.idToken));
  });
}

export function loadUser(userId) {
  return renew().then((idToken) => {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${idToken}` }
    });
  });
}

export async function loadOrders() {
  return fetch('/api/orders', {
    headers: { Authorization: `Bearer ${await renew()}` }
  });
}
