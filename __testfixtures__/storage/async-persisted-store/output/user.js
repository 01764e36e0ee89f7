import { store } from './store';
import { accessTokenFor } from './access-tokens';

export async function loadUser(id) {
  const response = await fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${await accessTokenFor(store.getState().idToken)}` },
  });
  return response.json();
}
