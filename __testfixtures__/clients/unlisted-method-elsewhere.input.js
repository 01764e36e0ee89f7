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

const api = axios.create();
api.interceptors.request.use((config) => {
  config.headers.Authorization = `Bearer ${localStorage.getItem('id_token')}`;
  return config;
});

export const load = (id) => api.get(`https://${DOMAIN}/api/v2/users/${id}`);
export const upload = (file) => api.postForm('https://files.example.com/upload', { file });
