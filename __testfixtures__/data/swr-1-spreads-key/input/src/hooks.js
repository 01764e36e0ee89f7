import axios from 'axios';
import useSWR from 'swr';
import { DOMAIN, getToken } from './auth';

const fetcher = (url, token) =>
  axios.get(url, { headers: { Authorization: `Bearer ${token}` } }).then(({ data }) => data);

const useResource = (base, path) => useSWR([base + path, getToken()], fetcher);

export const useUser = (id) => useResource(`https://${DOMAIN}/api/v2`, `/users/${id}`);
export const useOrders = () => useResource('https://api.example.com', '/orders');

export function useOrderCount() {
  const { data } = useOrders();
  return data?.length;
}
