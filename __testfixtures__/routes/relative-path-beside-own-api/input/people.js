import { tenant } from './client.js';

export const load = (id) =>
  tenant.get(`/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('jwt')}` },
  });
