import { domain } from './auth.js';
export function saveTheme(userId, theme) {
  return fetch(`https://${domain}/api/v2/users/${userId}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
    body: JSON.stringify({ user_metadata: { theme } }),
  });
}
