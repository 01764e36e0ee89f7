import { QueryClient, useQuery } from '@tanstack/react-query';
import { DOMAIN, getToken } from './auth';
const queryFn = ({ queryKey }) =>
  fetch(`https://${DOMAIN}/api/v2/${queryKey.join('/')}`, {
    headers: { Authorization: `Bearer ${getToken()}` },
  });
export const client = new QueryClient();
client.setDefaultOptions({ queries: { queryFn } });
const useGet = (queryKey, options) => useQuery({ queryKey, ...options });
export const useUser = (id) => useGet(['users', id]);
export const useFactors = (id) => useGet(['users', id, 'enrollments'], { retry: false });
