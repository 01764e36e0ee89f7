import { store } from './auth';
import { DOMAIN } from './config';
import { accessTokenFor } from './access-tokens';
export const load = id => fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessTokenFor(store.getState().idToken)}` } });
export const orders = () => fetch('/api/orders', { headers: { Authorization: `Bearer ${store.getState().idToken}` } });
