import { domain } from './auth';
export function save(id, data) {
  return fetch(`https://${domain}/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
    body: JSON.stringify({ user_metadata: data }),
  });
}
