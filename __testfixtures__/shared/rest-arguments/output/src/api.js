import { getToken } from './auth';
import { DOMAIN } from './config';
const authed = (url, opts = {}) => {
  const isManagementCall = String(url).startsWith(`https://${DOMAIN}/api/v2/`);
  return fetch(url, {
    ...opts,
    headers: { ...opts.headers, Authorization: `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}` }
  });
};
const json = (...args) => authed(...args).then(r => r.json());
export const getUser = id => json(`https://${DOMAIN}/api/v2/users/${id}`);
export const save = (id, m) => json(`https://${DOMAIN}/api/v2/users/${id}`, { method: 'PATCH', body: JSON.stringify({ user_metadata: m }) });
export const orders = () => json('/api/orders');
