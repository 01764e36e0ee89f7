import axios from 'axios';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user',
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

axios.interceptors.request.use((config) => {
  const isManagementCall = (config.url || '').startsWith(`https://${DOMAIN}/api/v2/`);
  Object.assign(config.headers, isManagementCall
    ? { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
    : authHeaders());
  return config;
});

export const load = (id) => axios.get(`https://${DOMAIN}/api/v2/users/${id}`);
export const orders = () => axios.get('/orders');
