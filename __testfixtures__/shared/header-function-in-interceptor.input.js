import axios from 'axios';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

function authHeaders() {
  return { Authorization: `Bearer ${localStorage.getItem('id_token')}` };
}

axios.interceptors.request.use((config) => {
  Object.assign(config.headers, authHeaders());
  return config;
});

export const load = (id) => axios.get(`https://${DOMAIN}/api/v2/users/${id}`);
export const orders = () => axios.get('/orders');
