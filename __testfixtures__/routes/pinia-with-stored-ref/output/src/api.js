import { useAccount } from './store';
import { accessTokenFor } from './access-tokens';

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(useAccount().jwt)}` },
  });
}
