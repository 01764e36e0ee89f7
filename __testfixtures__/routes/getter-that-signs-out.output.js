import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

let expiresAt = 0;
webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
  expiresAt = Date.now() + result.expiresIn * 1000;
});

function signOut() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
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
    headers: { Authorization: `Bearer ${getIdToken() && localStorage.getItem('access_token')}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${getIdToken()}` }
  });
