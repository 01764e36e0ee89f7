import config from './auth_config.json';
import { auth0Client } from './client';

export async function savePreferences(preferences) {
  const claims = await auth0Client.getIdTokenClaims();
  const response = await fetch(`https://${config.domain}/api/v2/users/${claims.sub}`, {
    method: 'PATCH',
    headers: {
      Authorization: `Bearer ${claims.__raw}`,
      'Content-Type': 'application/json',
    },
    body: JSON.stringify({ user_metadata: preferences }),
  });
  if (!response.ok) throw new Error('Not saved');
  return (await response.json()).user_metadata;
}
