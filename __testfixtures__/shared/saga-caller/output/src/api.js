import { call } from 'redux-saga/effects';
import { DOMAIN } from './config';
const send = (method, id, body) => fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
  method,
  body: body && JSON.stringify(body),
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
export const load = id => send('GET', id);
export function* save({ id, m }) { yield call(send, 'PATCH', id, { user_metadata: m }); }
