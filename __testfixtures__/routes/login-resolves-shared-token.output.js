import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

function renew() {
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (error, result) => {
      if (error) return reject(error);
      resolve({ idToken: result.idToken, accessToken: result.accessToken });
    });
  });
}

export async function loadUser(userId) {
  const { idToken, accessToken } = await renew();
  await fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
}

export function loadOrders() {
  return renew().then(({ idToken: token }) => {
    return fetch('/api/orders', {
      headers: { Authorization: `Bearer ${token}` }
    });
  });
}
