import { session } from './auth';
import { accessTokenFor } from './access-tokens';
export const getUser = (id) => fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessTokenFor(session.idToken)}` } });
