import { getToken } from './auth';
const auth = () => ({ Authorization: `Bearer ${getToken()}` });
export function send(url, options) {
  const isManagementCall = String(url).startsWith('https://acme.auth0.com/api/v2/');
  return fetch(url, { headers: auth(), ...options, ...(isManagementCall ? { headers: { ...options && options.headers, Authorization: `Bearer ${localStorage.getItem('access_token')}` } } : {}) });
}
export const loadUser = (id) => send(`https://acme.auth0.com/api/v2/users/${id}`);
export const saveUser = (id, m) => send(`https://acme.auth0.com/api/v2/users/${id}`, { method: 'PATCH', headers: { ...auth(), 'Content-Type': 'application/json' }, body: JSON.stringify({ user_metadata: m }) });
export const list = () => send('/api/list');
