import { getToken } from './auth';
import { DOMAIN } from './config';
function request(base, path, params = {}) {
  const url = new URL(path, base);
  Object.keys(params).forEach(k => url.searchParams.set(k, params[k]));
  return fetch(url, { headers: { Authorization: `Bearer ${getToken()}` } });
}
export const load = id => request(`https://${DOMAIN}/api/v2/`, `users/${id}`);
export const orders = () => request('https://api.shop.com/', 'orders');
