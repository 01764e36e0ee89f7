import useSWR from 'swr';
import { DOMAIN } from './auth';

export const useUser = (id) => useSWR(id ? `https://${DOMAIN}/api/v2/users/${id}` : null);
export const useOrders = () => useSWR('https://api.example.com/orders', { refreshInterval: 5000 });
