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

const management = axios.create({ baseURL: `https://${DOMAIN}/api/v2` });
const api = axios.create({ baseURL: 'https://api.acme.example' });

management.interceptors.request.use((config) => {
  config.headers.Authorization = `Bearer ${localStorage.getItem('access_token')}`;
  return config;
});
api.interceptors.request.use((config) => {
  config.headers.Authorization = `Bearer ${localStorage.getItem('id_token')}`;
  return config;
});

export const load = (id) => management.get(`/users/${id}`);
export const orders = () => api.get('/orders');
