import { QueryClient, useQuery } from '@tanstack/react-query';
import { DOMAIN } from './auth';
export const client = new QueryClient();
client.setQueryDefaults(['users'], {
  queryFn: ({ queryKey }) =>
    fetch(`https://${DOMAIN}/api/v2/${queryKey.join('/')}`, {
      headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
    }),
});
export const useUser = (id) => useQuery({ queryKey: ['users', id] });
export const useOrders = (id) => useQuery({ queryKey: ['orders'] });
