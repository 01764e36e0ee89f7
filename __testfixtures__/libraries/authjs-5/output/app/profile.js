import { auth } from '../auth';

export async function loadProfile() {
  const session = await auth();
  return fetch(`https://acme.auth0.com/api/v2/users/${session.user.id}`, {
    headers: { Authorization: `Bearer ${session.accessToken}` },
  });
}
