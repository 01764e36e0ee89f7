import { store } from './store';

export async function loadUser(id) {
  const response = await fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${store.getState().idToken}` },
  });
  return response.json();
}
