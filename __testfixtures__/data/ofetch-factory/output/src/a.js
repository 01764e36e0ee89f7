import { DOMAIN, getToken } from './auth';

// The URL that is really requested: an absolute one ignores the base URL.
function fullUrl(config) {
  const url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}

const create = (baseURL) =>
  $fetch.create({
    baseURL,
    onRequest({ options, request }) {
      const isManagementCall = fullUrl({
        url: String(request),
        baseURL: options.baseURL
      }).startsWith(`https://${DOMAIN}/api/v2/`);
      options.headers = {
        ...options.headers,
        Authorization: `Bearer ${isManagementCall
          ? localStorage.getItem('access_token')
          : getToken()}`
      };
    },
  });
const management = create(`https://${DOMAIN}/api/v2`);
const shop = create('https://api.example.com');
export const save = (id) =>
  management(`/users/${id}`, { method: 'PATCH', body: { user_metadata: {} } });
export const orders = () => shop('/orders');
