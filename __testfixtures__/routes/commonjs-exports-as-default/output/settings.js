import { userUrl } from './urls.js';

export const loadSettings = (id) =>
  fetch(userUrl(id), { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
