import { getToken } from './auth';
import { DOMAIN } from './config';
const authOpts = (extra = {}) => ({ headers: { 'Content-Type': 'application/json', Authorization: `Bearer ${getToken()}`, ...extra } });
const send = (url, opts) => {
  const isManagementCall = url.startsWith(`https://${DOMAIN}/api/v2/`);
  return fetch(url, isManagementCall
    ? { ...opts, headers: { ...opts.headers, Authorization: `Bearer ${localStorage.getItem('access_token')}` } }
    : opts).then(r => r.json());
};
export const save = (id, m) => send(`https://${DOMAIN}/api/v2/users/${id}`, { ...authOpts(), method: 'PATCH', body: JSON.stringify({ user_metadata: m }) });
export const orders = () => send('/api/orders', authOpts());
export const health = () => send('/api/health');
