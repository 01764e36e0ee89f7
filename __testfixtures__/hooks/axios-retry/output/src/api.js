import axios from 'axios';
import { domain, renew } from './auth';
import { accessTokenFor } from './access-tokens';

const http = axios.create();
http.interceptors.response.use(undefined, async (error) => {
  const original = error.config;
  if (error.response.status === 401 && !original._retry) {
    original._retry = true;
    const token = await renew();
    const isManagementCall = (error.config.url || '').startsWith(`https://${domain}/api/v2/`);
    original.headers.Authorization = `Bearer ${isManagementCall ? accessTokenFor(token) : token}`;
    return http(original);
  }
  throw error;
});
const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('token')}` });
export const orders = () => http.get('https://api.acme.io/orders', { headers: headers() });
export const me = (id) => http.get(`https://${domain}/api/v2/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
