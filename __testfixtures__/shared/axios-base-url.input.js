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

const management = axios.create({ baseURL: `https://${DOMAIN}/api/v2` });
const api = axios.create({ baseURL: 'https://api.acme.example' });

function authorize(config) {
  config.headers.Authorization = `Bearer ${localStorage.getItem('id_token')}`;
  return config;
}

management.interceptors.request.use(authorize);
api.interceptors.request.use(authorize);

export const load = (id) => management.get(`/users/${id}`);
export const orders = () => api.get('/orders');
