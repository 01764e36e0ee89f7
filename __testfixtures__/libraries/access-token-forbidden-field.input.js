import { Auth0Client } from '@auth0/auth0-spa-js';

const client = new Auth0Client({
  domain: 'acme.auth0.com',
  clientId: 'CLIENT_ID',
  authorizationParams: { audience: 'https://acme.auth0.com/api/v2/', scope: 'update:current_user_metadata' },
});

export async function save(id, value) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${await client.getTokenSilently()}` },
    body: JSON.stringify({ email: value }),
  });
}
