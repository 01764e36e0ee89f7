import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

let expiresAt = 0;
webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  expiresAt = Date.now() + result.expiresIn * 1000;
});

function signOut() {
  localStorage.removeItem('id_token');
}

function getIdToken() {
  if (Date.now() > expiresAt) {
    signOut();
    return null;
  }
  return localStorage.getItem('id_token');
}

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${getIdToken()}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${getIdToken()}` }
  });
