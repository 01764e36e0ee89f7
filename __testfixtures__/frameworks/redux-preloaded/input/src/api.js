import { store } from './auth';
import { DOMAIN } from './config';
export const load = id => fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${store.getState().idToken}` } });
export const orders = () => fetch('/api/orders', { headers: { Authorization: `Bearer ${store.getState().idToken}` } });
