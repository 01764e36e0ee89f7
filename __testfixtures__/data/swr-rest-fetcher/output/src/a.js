import useSWR from 'swr';
import { DOMAIN, getToken } from './auth';
const request = (url, init) => {
  const isManagementCall = String(url).startsWith(`https://${DOMAIN}/api/v2/`);
  return fetch(url, {
    ...init,
    headers: {
      Authorization: `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : getToken()}`
    }
  });
};
const fetcher = (...args) => request(...args).then((r) => r.json());
export const useUser = (id) => useSWR(`https://${DOMAIN}/api/v2/users/${id}`, fetcher);
export const useOrders = () => useSWR('/orders', fetcher);

export function useOrderCount() {
  const { data } = useOrders();
  return data?.length;
}
