import { accessTokenFor } from './access-tokens.js';
export const get = (id) => fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessTokenFor(window.userToken)}` } });
