import { createAuth0Client } from '@auth0/auth0-spa-js';

const client = await createAuth0Client({
  domain: 'login.acme.com',
  clientId: 'abc',
  authorizationParams: { audience: 'https://acme.auth0.com/api/v2/', scope: 'openid profile email read:current_user' }
});
export async function load(id) {
  return fetch(`https://login.acme.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${await client.getTokenSilently()}` } });
}
