import { DOMAIN } from './config';
const request = (method, path, body) => fetch(`https://${DOMAIN}/api/v2${path}`, {
  method,
  body: body && JSON.stringify(body),
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
async function retry(fn, ...args) { try { return await fn(...args); } catch (e) { return fn(...args); } }
export const load = id => request('GET', `/users/${id}`);
export const save = (id, m) => retry(request, 'PATCH', `/users/${id}`, { user_metadata: m });
