import axios from 'axios';
import { domain, renew } from './auth';

const http = axios.create();
http.interceptors.response.use(undefined, async (error) => {
  const original = error.config;
  if (error.response.status === 401 && !original._retry) {
    original._retry = true;
    const token = await renew();
    original.headers.Authorization = `Bearer ${token}`;
    return http(original);
  }
  throw error;
});
const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('token')}` });
export const orders = () => http.get('https://api.acme.io/orders', { headers: headers() });
export const me = (id) => http.get(`https://${domain}/api/v2/users/${id}`, { headers: headers() });
