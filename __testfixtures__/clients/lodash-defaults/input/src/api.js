import _ from 'lodash';
import { getToken } from './auth';
import { DOMAIN } from './config';
function req(url, opts) {
  const init = _.defaults({}, opts, { method: 'GET' });
  init.headers = { Authorization: `Bearer ${getToken()}` };
  return fetch(url, init);
}
export const save = (id, m) => req(`https://${DOMAIN}/api/v2/users/${id}`, { method: 'PATCH', body: JSON.stringify({ user_metadata: m }) });
