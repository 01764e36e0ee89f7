import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

function setToken(idToken) {
  if (idToken) localStorage.setItem('id_token', idToken);
}

const getToken = () => localStorage.getItem('id_token');

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('access_token', result.accessToken);
  setToken(result.idToken);
});

export function signOut() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
}

export const load = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
  });
export const orders = () =>
  fetch('https://api.example.com/orders', { headers: { Authorization: `Bearer ${getToken()}` } });
