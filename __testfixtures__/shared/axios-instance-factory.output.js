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

// The URL that is really requested: an absolute one ignores the base URL.
function fullUrl(config) {
  const url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}

function createClient(baseURL) {
  const client = axios.create({ baseURL });
  client.interceptors.request.use((config) => {
    const token = localStorage.getItem('id_token');
    const accessToken = localStorage.getItem('access_token');
    const isManagementCall = fullUrl(config).startsWith(`https://${DOMAIN}/api/v2/`);
    if (token) config.headers.Authorization = `Bearer ${isManagementCall ? accessToken : token}`;
    return config;
  });
  return client;
}

const management = createClient(`https://${DOMAIN}/api/v2/`);
const api = createClient('/api');

export const load = (id) => management.get(`users/${id}`);
export const orders = () => api.get('/orders');
