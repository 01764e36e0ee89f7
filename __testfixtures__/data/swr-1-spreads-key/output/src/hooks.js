import axios from 'axios';
import useSWR from 'swr';
import { DOMAIN, getToken } from './auth';
import { accessTokenFor } from './access-tokens';

const fetcher = (url, token) => {
  const isManagementCall = String(url).startsWith(`https://${DOMAIN}/api/v2/`);
  return axios.get(url, {
    headers: { Authorization: `Bearer ${isManagementCall ? accessTokenFor(token) : token}` }
  }).then(({ data }) => data);
};

const useResource = (base, path) => useSWR([base + path, getToken()], fetcher);

export const useUser = (id) => useResource(`https://${DOMAIN}/api/v2`, `/users/${id}`);
export const useOrders = () => useResource('https://api.example.com', '/orders');

export function useOrderCount() {
  const { data } = useOrders();
  return data?.length;
}
