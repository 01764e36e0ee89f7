import axios from 'axios';
import useSWR, { SWRConfig } from 'swr';
import { DOMAIN } from './auth';
const http = axios.create({ baseURL: `https://${DOMAIN}/api/v2` });
http.interceptors.request.use((c) => {
  c.headers.Authorization = `Bearer ${localStorage.getItem('access_token')}`;
  return c;
});
const config = { fetcher: (url) => http.get(url).then((r) => r.data) };
export const App = ({ children }) => <SWRConfig value={config}>{children}</SWRConfig>;
export const useUser = (id) => useSWR(`/users/${id}`);
export const useOrders = () => useSWR('/orders', (u) => fetch(u));
