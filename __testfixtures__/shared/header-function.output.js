import axios from 'axios';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user update:current_user_metadata',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

function authHeaders() {
  return { Authorization: `Bearer ${localStorage.getItem('id_token')}` };
}

export const load = (id) => axios.get(`https://${DOMAIN}/api/v2/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});

export function save(id, theme) {
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: {
      ...authHeaders(),
      'Content-Type': 'application/json',
      Authorization: `Bearer ${localStorage.getItem('access_token')}`
    },
    body: JSON.stringify({ user_metadata: { theme } }),
  });
}

export const orders = () => axios.get('/orders', { headers: authHeaders() });
