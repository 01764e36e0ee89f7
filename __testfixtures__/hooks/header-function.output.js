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

const management = axios.create({ baseURL: `https://${DOMAIN}/api/v2` });

// The URL that is really requested: an absolute one ignores the base URL.
function fullUrl(config) {
  const url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}

management.interceptors.request.use((config) => ({
  ...config,
  headers: {
    ...config.headers,
    ...(fullUrl(config).startsWith(`https://${DOMAIN}/api/v2/`)
      ? { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
      : authHeaders())
  },
}));

export const load = (id) => management.get(`/users/${id}`);
