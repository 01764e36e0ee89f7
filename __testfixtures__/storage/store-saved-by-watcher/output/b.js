import { useAuth } from './store';
import { accessTokenFor } from './access-tokens';
export const me = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(useAuth().jwt)}` },
  });
