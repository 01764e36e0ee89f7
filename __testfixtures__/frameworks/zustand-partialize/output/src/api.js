import { useAuth } from './auth';
import { DOMAIN } from './config';
export const load = id => fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${useAuth.getState().accessToken}` } });
export const orders = () => fetch('/api/orders', { headers: { Authorization: `Bearer ${useAuth.getState().idToken}` } });
