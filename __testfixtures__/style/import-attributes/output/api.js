import { idToken } from './auth.js' with { type: 'javascript' };
import { accessTokenFor } from './access-tokens.js';

export const notes = () => fetch('/notes', { headers: { Authorization: `Bearer ${idToken}` } });
export const me = (id) =>
  fetch(`https://example.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessTokenFor(idToken)}` } });
