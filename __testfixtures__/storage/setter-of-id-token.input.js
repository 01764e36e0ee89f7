import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token', scope: 'openid' });

function setToken(idToken) {
  if (idToken) localStorage.setItem('id_token', idToken);
}

const getToken = () => localStorage.getItem('id_token');

webAuth.parseHash((error, result) => {
  if (!result) return;
  setToken(result.idToken);
});

export function signOut() {
  localStorage.removeItem('id_token');
}

export const load = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${getToken()}` } });
export const orders = () =>
  fetch('https://api.example.com/orders', { headers: { Authorization: `Bearer ${getToken()}` } });
