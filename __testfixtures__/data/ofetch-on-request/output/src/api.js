import { ofetch } from 'ofetch';
import { DOMAIN, getToken } from './auth';

// The URL that is really requested: an absolute one ignores the base URL.
function fullUrl(config) {
  const url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}

const api = ofetch.create({
  baseURL: 'https://api.example.com',
  onRequest({ options, request }) {
    const isManagementCall = fullUrl({
      url: String(request),
      baseURL: options.baseURL
    }).startsWith(`https://${DOMAIN}/api/v2/`);
    options.headers.set(
      'Authorization',
      `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}`
    );
  },
});

export const orders = () => api('/orders');
export const user = (id) => api(`/users/${id}`, { baseURL: `https://${DOMAIN}/api/v2` });
