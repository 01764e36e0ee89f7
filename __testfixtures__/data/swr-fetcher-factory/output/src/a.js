import useSWR from 'swr';
import { DOMAIN, getToken } from './auth';
const fetcherFor = (base) => (path) => {
  const isManagementCall = (base + path).startsWith(`https://${DOMAIN}/api/v2/`);
  return fetch(base + path, {
    headers: {
      Authorization: `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : getToken()}`
    }
  });
};
const management = fetcherFor(`https://${DOMAIN}/api/v2`);
export const useUser = (id) => useSWR(`/users/${id}`, management);
export const useOrders = () => useSWR('/orders', fetcherFor('https://api.example.com'));

export function useOrderCount() {
  const { data } = useOrders();
  return data?.length;
}
