import debounce from 'lodash/debounce';
import { DOMAIN } from './config';
const send = (method, id, body) => fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
  method,
  body: body && JSON.stringify(body),
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
const sendLater = debounce(send, 500);
export const load = id => send('GET', id);
export const save = (id, m) => sendLater('PATCH', id, { user_metadata: m });
