import { authenticator } from '../auth.server';

export async function loader({ request }: { request: Request }) {
  const member = await authenticator.isAuthenticated(request, { failureRedirect: '/login' });
  return fetch(`https://acme.auth0.com/api/v2/users/${member.id}`, { headers: { Authorization: `Bearer ${member.accessToken}` } });
}
