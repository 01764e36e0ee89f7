import { Auth0Client } from '@auth0/auth0-spa-js';

export const client = new Auth0Client({
  domain: 'shop.auth0.com',
  client_id: 'CLIENT_ID',
  audience: 'https://shop.auth0.com/api/v2/',
  scope: 'read:current_user',
});

addEventListener('load', async () => {
  const claims = await client.getIdTokenClaims();
  await fetch(`https://shop.auth0.com/api/v2/users/${claims.sub}`, {
    headers: { Authorization: `Bearer ${await client.getTokenSilently()}` },
  });
});
