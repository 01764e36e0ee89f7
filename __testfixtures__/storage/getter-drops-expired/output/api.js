import { get } from './storage';
import { accessTokenFor } from './access-tokens';
export const load = (id) => fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessTokenFor(get('token'))}` } });
