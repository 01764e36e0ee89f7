import useSWR from 'swr';
import { DOMAIN } from './auth';
import { http } from './http';

export const load = (id) => http.get(`https://${DOMAIN}/api/v2/users/${id}`);
export const useOrders = () => useSWR('/orders', http.get);
