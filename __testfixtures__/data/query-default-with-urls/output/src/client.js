import { QueryClient } from '@tanstack/react-query';
import { getToken, DOMAIN } from './auth';

async function defaultQueryFn({ queryKey: [url] }) {
  const isManagementCall = String(url).startsWith(`https://${DOMAIN}/api/v2/`);
  const response = await fetch(url, {
    headers: { Authorization: `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}` }
  });
  return response.json();
}

export const queryClient = new QueryClient({ defaultOptions: { queries: { queryFn: defaultQueryFn } } });
