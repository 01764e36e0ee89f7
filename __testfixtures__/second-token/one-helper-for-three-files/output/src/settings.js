import { getManagementToken } from './auth';

export async function saveTheme(id, theme) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: {
      Authorization: `Bearer ${await getManagementToken('update:current_user_metadata')}`,
      'Content-Type': 'application/json'
    },
    body: JSON.stringify({ user_metadata: { theme } }),
  });
}
