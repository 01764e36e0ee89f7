import { QueryClient, useQuery } from '@tanstack/react-query';
import { DOMAIN, getToken } from './auth';
const HOSTS = { auth0: `https://${DOMAIN}/api/v2`, shop: 'https://api.example.com' };
const queryFn = ({ queryKey: [service, ...path] }) =>
  fetch(`${HOSTS[service]}/${path.join('/')}`, {
    headers: { Authorization: `Bearer ${getToken()}` },
  });
export const client = new QueryClient({ defaultOptions: { queries: { queryFn } } });
export const useUser = (id) => useQuery({ queryKey: ['auth0', 'users', id] });
export const useOrders = () => useQuery({ queryKey: ['shop', 'orders'] });
