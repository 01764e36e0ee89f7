import { domain } from './auth.js';
import { accessTokenFor } from './access-tokens.js';

export const loadUser = (id) =>
  fetch(`https://${domain}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(localStorage.getItem('user'))}` },
  });
