import { QueryClient } from '@tanstack/react-query';
import { getToken } from './auth';

async function defaultQueryFn({ queryKey: [url] }) {
  const response = await fetch(url, { headers: { Authorization: `Bearer ${getToken()}` } });
  return response.json();
}

export const queryClient = new QueryClient({ defaultOptions: { queries: { queryFn: defaultQueryFn } } });
