import { useCallback } from 'react';
import { DOMAIN, getToken } from './auth';

function useApi(baseUrl) {
  const request = useCallback(
    (path, init) => {
      const isManagementCall = `${baseUrl}${path}`.startsWith(`https://${DOMAIN}/api/v2/`);
      return fetch(`${baseUrl}${path}`, {
        ...init,
        headers: { Authorization: `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}` }
      });
    },
    [baseUrl],
  );
  return { request };
}

const useShop = () => useApi('https://api.example.com');
const useManagement = () => useApi(`https://${DOMAIN}/api/v2`);

const loadUser = (request, id) => request(`/users/${id}`);

export function useAccount(id) {
  const { request } = useManagement();
  const shop = useShop();
  return () => Promise.all([loadUser(request, id), shop.request('/events', { method: 'POST' })]);
}
