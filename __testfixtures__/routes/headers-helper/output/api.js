import { authHeaders } from './headers';

export const loadUser = (id) =>
  fetch(`https://example.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
  });
export const loadOrders = () => fetch('/api/orders', { headers: authHeaders() });
