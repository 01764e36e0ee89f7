import { getToken } from './auth';
import { DOMAIN } from './config';
function req(url, opts) {
  const isManagementCall = url.startsWith(`https://${DOMAIN}/api/v2/`);
  const init = { headers: { Authorization: `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}` } };
  Object.assign(init, opts);
  return fetch(url, init);
}
export const save = (id, m) => req(`https://${DOMAIN}/api/v2/users/${id}`, { method: 'PATCH', body: JSON.stringify({ user_metadata: m }) });
