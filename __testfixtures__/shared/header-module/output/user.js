import { DOMAIN } from './auth';

export const load = (id) => fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
