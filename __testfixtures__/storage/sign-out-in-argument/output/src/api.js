import { domain } from './auth.js';
import { accessTokenFor } from './access-tokens.js';
export function saveTheme(userId, theme) {
  return fetch(`https://${domain}/api/v2/users/${userId}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${accessTokenFor(localStorage.getItem('id_token'))}` },
    body: JSON.stringify({ user_metadata: { theme } }),
  });
}
