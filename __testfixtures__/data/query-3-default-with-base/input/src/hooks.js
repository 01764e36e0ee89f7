import { useQuery } from 'react-query';

export const useUser = (id) => useQuery([`/users/${id}`]);
export const useFactors = (id) => useQuery([`/users/${id}/enrollments`], { enabled: Boolean(id) });
export const useOrders = () => useQuery(['/orders'], () => fetch('/orders'));
