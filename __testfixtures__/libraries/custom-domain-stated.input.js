import { createAuth0Client } from '@auth0/auth0-spa-js';

const client = await createAuth0Client({ domain: 'login.acme.com', clientId: 'abc' });
export async function load(id) {
  const claims = await client.getIdTokenClaims();
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${claims.__raw}` } });
}
