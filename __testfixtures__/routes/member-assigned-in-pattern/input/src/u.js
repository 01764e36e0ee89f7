import { session } from './auth';
export const getUser = (id) => fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${session.token}` } });
