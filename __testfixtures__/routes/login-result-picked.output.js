import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

function renew() {
  return new Promise((resolve) => {
    webAuth.checkSession({}, (error, result) => resolve({ idToken: result.idToken, accessToken: result.accessToken }));
  });
}

export function loadUser(userId) {
  return renew().then((tokens) => tokens.accessToken).then((accessToken) => {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
  });
}

export async function loadOrders() {
  return fetch('/api/orders', {
    headers: { Authorization: `Bearer ${(await renew()).idToken}` }
  });
}
