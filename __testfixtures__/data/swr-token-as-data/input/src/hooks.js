import useSWR from 'swr';
import { auth0, DOMAIN } from './auth';

const useIdToken = () => useSWR('id-token', async () => (await auth0.getIdTokenClaims()).__raw).data;

export function useUser(id) {
  const token = useIdToken();
  return useSWR(token && ['user', id], async ([, userId]) => {
    const response = await fetch(`https://${DOMAIN}/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${token}` },
    });
    return response.json();
  });
}
