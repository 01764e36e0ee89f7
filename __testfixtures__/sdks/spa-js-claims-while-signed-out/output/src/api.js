import { useAuth } from './auth';
import { accessTokenFor } from './access-tokens';
const headers = () => ({ Authorization: `Bearer ${useAuth.getState().token}` });
export const me = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(useAuth.getState().token)}` }
  });
export const orders = () => fetch('/api/orders', { headers: headers() });
