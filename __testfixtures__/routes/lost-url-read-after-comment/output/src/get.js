import urls from './urls';
export const get = (id) => fetch(urls.usersUrl + id, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
