import { QueryClient, queryOptions, useQuery } from '@tanstack/react-query';
import { checkSession, DOMAIN } from './auth';

const queryClient = new QueryClient();
const session = queryOptions({ queryKey: ['session'], queryFn: checkSession });

export const useSession = () => useQuery(session);

export async function loadUser(id) {
  const { accessToken } = await queryClient.ensureQueryData(session);
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessToken}` } });
}

export function forgetDevice(id) {
  const token = queryClient.getQueryData(['session'])?.accessToken;
  return fetch(`https://${DOMAIN}/api/v2/device-credentials/${id}`, {
    method: 'DELETE',
    headers: { Authorization: `Bearer ${token}` },
  });
}
