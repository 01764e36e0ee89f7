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

// The URL that is really requested: an absolute one ignores the base URL.
function fullUrl(config) {
  const url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}

function authorize(config) {
  const isManagementCall = fullUrl(config).startsWith(`https://${DOMAIN}/api/v2/`);
  config.headers.Authorization = `Bearer ${isManagementCall
    ? localStorage.getItem('access_token')
    : localStorage.getItem('id_token')}`;
  return config;
}

management.interceptors.request.use(authorize);
api.interceptors.request.use(authorize);

export const load = (id) => management.get(`/users/${id}`);
export const orders = () => api.get('/orders');
