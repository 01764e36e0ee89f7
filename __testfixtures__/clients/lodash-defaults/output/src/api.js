import _ from 'lodash';
import { getToken } from './auth';
import { DOMAIN } from './config';
function req(url, opts) {
  const init = _.defaults({}, opts, { method: 'GET' });
  const isManagementCall = url.startsWith(`https://${DOMAIN}/api/v2/`);
  init.headers = { Authorization: `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}` };
  return fetch(url, init);
}
export const save = (id, m) => req(`https://${DOMAIN}/api/v2/users/${id}`, { method: 'PATCH', body: JSON.stringify({ user_metadata: m }) });
