import { domain } from './auth';
import { accessTokenFor } from './access-tokens';
export function save(id, data) {
  return fetch(`https://${domain}/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${accessTokenFor(localStorage.getItem('id_token'))}` },
    body: JSON.stringify({ user_metadata: data }),
  });
}
