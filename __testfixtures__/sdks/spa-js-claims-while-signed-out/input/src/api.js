import { useAuth } from './auth';
const headers = () => ({ Authorization: `Bearer ${useAuth.getState().token}` });
export const me = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: headers() });
export const orders = () => fetch('/api/orders', { headers: headers() });
