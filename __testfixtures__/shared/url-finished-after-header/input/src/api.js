import { getToken } from './auth';

export function get(base, path, query) {
  let url = base;
  const headers = { Authorization: `Bearer ${getToken()}` };
  url += path;
  return fetch(`${url}?${query}`, { headers });
}

export const loadUser = (id) => get('https://acme.auth0.com', `/api/v2/users/${id}`, 'fields=email');
export const loadNotes = () => get('', '/notes', 'page=1');
