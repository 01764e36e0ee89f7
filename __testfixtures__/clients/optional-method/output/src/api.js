import { DOMAIN } from './config';
const send = (id, body) => fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  ...(body && { method: 'PATCH', body: JSON.stringify(body) })
});
export const load = id => send(id);
export const save = (id, m) => send(id, { user_metadata: m });
