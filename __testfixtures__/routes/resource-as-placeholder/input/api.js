import { template } from './config.js';

export const load = (id) =>
  fetch(template.replace('{path}', `users/${id}`), { headers: { Authorization: `Bearer ${localStorage.getItem('jwt')}` } });
