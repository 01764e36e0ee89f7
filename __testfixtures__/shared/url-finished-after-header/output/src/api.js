import { getToken } from './auth';

export function get(base, path, query) {
  let url = base;
  const headers = { Authorization: `Bearer ${getToken()}` };
  url += path;
  const isManagementCall = `${url}?${query}`.startsWith('https://acme.auth0.com/api/v2/');
  return fetch(`${url}?${query}`, {
    headers: isManagementCall ? { Authorization: `Bearer ${localStorage.getItem('access_token')}` } : headers
  });
}

export const loadUser = (id) => get('https://acme.auth0.com', `/api/v2/users/${id}`, 'fields=email');
export const loadNotes = () => get('', '/notes', 'page=1');
