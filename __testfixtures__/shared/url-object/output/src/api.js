import { getToken } from './auth';
import { DOMAIN } from './config';
function request(base, path, params = {}) {
  const url = new URL(path, base);
  Object.keys(params).forEach(k => url.searchParams.set(k, params[k]));
  const isManagementCall = String(url).startsWith('https://acme.auth0.com/api/v2/');
  return fetch(url, {
    headers: {
      Authorization: `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : getToken()}`
    }
  });
}
export const load = id => request(`https://${DOMAIN}/api/v2/`, `users/${id}`);
export const orders = () => request('https://api.shop.com/', 'orders');
