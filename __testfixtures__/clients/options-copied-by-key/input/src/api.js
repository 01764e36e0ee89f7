import { getToken } from './auth';
import { DOMAIN } from './config';
function req(url, opts) {
  const init = { method: 'GET', headers: { Authorization: `Bearer ${getToken()}` } };
  for (const k in opts) init[k] = opts[k];
  return fetch(url, init);
}
export const save = (id, m) => req(`https://${DOMAIN}/api/v2/users/${id}`, { method: 'PATCH', body: JSON.stringify({ user_metadata: m }) });
