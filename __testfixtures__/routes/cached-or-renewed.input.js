import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

let idToken = null;

function getIdToken() {
  if (idToken) return Promise.resolve(idToken);
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (error, result) => {
      if (error) return reject(error);
      idToken = result.idToken;
      resolve(idToken);
    });
  });
}

export async function loadUser(userId) {
  const token = await getIdToken();
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${token}` }
  });
}

export async function loadOrders() {
  const token = await getIdToken();
  return fetch('/api/orders', {
    headers: { Authorization: `Bearer ${token}` }
  });
}
