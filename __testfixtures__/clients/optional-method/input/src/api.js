import { getToken } from './auth';
import { DOMAIN } from './config';
const send = (id, body) => fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${getToken()}` }, ...(body && { method: 'PATCH', body: JSON.stringify(body) }) });
export const load = id => send(id);
export const save = (id, m) => send(id, { user_metadata: m });
