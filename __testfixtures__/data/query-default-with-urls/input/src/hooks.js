import { queryOptions, useQuery, useSuspenseQuery } from '@tanstack/react-query';
import { DOMAIN } from './auth';

const userQuery = (id) => queryOptions({ queryKey: [`https://${DOMAIN}/api/v2/users/${id}`] });

export const useUser = (id) => useSuspenseQuery(userQuery(id));
export const useOrders = () => useQuery({ queryKey: ['https://api.example.com/orders'] });
