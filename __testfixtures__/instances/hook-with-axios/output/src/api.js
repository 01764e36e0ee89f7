import axios from 'axios';
import { useMemo } from 'react';
import { DOMAIN, getToken } from './auth';

function useClient(baseURL) {
  const token = getToken();
  return useMemo(() => axios.create({ baseURL, headers: { Authorization: `Bearer ${token}` } }), [baseURL, token]);
}

export function useAccount(id) {
  const shop = useClient('https://api.example.com');
  const account = useClient(`https://${DOMAIN}/api/v2`);
  return () => Promise.all([shop.get('/orders'), account.get(`/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
  })]);
}
