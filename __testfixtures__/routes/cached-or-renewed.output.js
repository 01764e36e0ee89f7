import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

let idToken = null;
let accessToken = null;

function getIdToken() {
  return getTokens().then((tokens) => tokens.idToken);
}

function getTokens() {
  if (idToken) return Promise.resolve({ idToken, accessToken });
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (error, result) => {
      if (error) return reject(error);
      idToken = result.idToken;
      accessToken = result.accessToken;
      resolve({ idToken, accessToken });
    });
  });
}

export async function loadUser(userId) {
  const token = (await getTokens()).accessToken;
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
