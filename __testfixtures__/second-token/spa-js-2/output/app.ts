import { Auth0Client } from '@auth0/auth0-spa-js';

const client = new Auth0Client({
  domain: 'acme.auth0.com',
  clientId: 'client',
  authorizationParams: { audience: 'https://api.acme.example' },
});

export async function load(id: string) {
  const token = await client.getTokenSilently({
    authorizationParams: { audience: 'https://acme.auth0.com/api/v2/', scope: 'read:current_user' }
  });
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } });
}
