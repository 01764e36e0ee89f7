import { Auth0Client } from '@auth0/auth0-spa-js';

export const TENANT = 'example.auth0.com';

const auth0 = new Auth0Client({
  domain: 'login.example.com',
  clientId: 'CLIENT_ID',
});

export async function readUser() {
  const claims = await auth0.getIdTokenClaims();
  return fetch(`https://${TENANT}/api/v2/users/${claims.sub}`, {
    headers: { Authorization: `Bearer ${claims.__raw}` },
  });
}
