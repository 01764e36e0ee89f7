import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
  localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000));
});

const isExpired = (jwt) => JSON.parse(atob(jwt.split('.')[1])).exp * 1000 < Date.now();

function validToken() {
  const token = localStorage.getItem('id_token');
  if (!token || isExpired(token) ||
    Date.now() >= Number(localStorage.getItem('access_token_expires_at'))) return null;
  return token;
}

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${validToken() && localStorage.getItem('access_token')}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${validToken()}` }
  });
