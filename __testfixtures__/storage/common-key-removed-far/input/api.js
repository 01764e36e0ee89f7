import { domain } from './auth.js';

export const loadUser = (id) =>
  fetch(`https://${domain}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('user')}` },
  });
