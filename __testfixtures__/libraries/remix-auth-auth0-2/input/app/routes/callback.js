import { authenticator } from '../auth.server';

export async function loader({ request }) {
  const member = await authenticator.authenticate('auth0', request);
  return fetch(`https://acme.auth0.com/api/v2/users/${member.id}`, {
    headers: { Authorization: `Bearer ${member.token}` },
  });
}
