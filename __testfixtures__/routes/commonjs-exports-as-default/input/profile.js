import urls from './urls.js';

export const load = (id) =>
  fetch(urls.userUrl(id), { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
