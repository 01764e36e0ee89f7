export function api(path, method) {
  return fetch(`https://acme.auth0.com/api/v2/${path}`, { method, headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
}
export const me = (id) => api(`users/${id}`, 'GET');
