import { get } from './storage';
export const load = (id) => fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${get('token')}` } });
