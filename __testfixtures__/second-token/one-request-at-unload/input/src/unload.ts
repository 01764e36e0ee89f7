import { store } from './store';
import { DOMAIN } from './auth0';
window.addEventListener('pagehide', () => {
  const { idToken, sub } = store.getState().auth;
  fetch(`https://${DOMAIN}/api/v2/users/${sub}`, {
    method: 'PATCH',
    keepalive: true,
    headers: { Authorization: `Bearer ${idToken}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ user_metadata: { lastPage: location.pathname } }),
  });
});
export const orders = () =>
  fetch('https://api.acme.io/orders', {
    headers: { Authorization: `Bearer ${store.getState().auth.accessToken}` },
  });
