import { useQuery } from '@tanstack/react-query';
import { DOMAIN, getToken } from './auth';
import { accessTokenFor } from './access-tokens';
const keys = { user: (id, token) => ['user', { id, token }] };
async function fetchUser({ queryKey }) {
  const [, { id, token }] = queryKey;
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(token)}` },
  });
}
export const useUser = (id) =>
  useQuery({ queryKey: keys.user(id, getToken()), queryFn: fetchUser });
