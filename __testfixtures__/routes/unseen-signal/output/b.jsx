import { token } from './a';
import { accessTokenFor } from './access-tokens';
export const me = () =>
  fetch('https://acme.auth0.com/api/v2/users/me', {
    headers: { Authorization: `Bearer ${accessTokenFor(token())}` },
  });
