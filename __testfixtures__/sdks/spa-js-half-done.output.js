import { createAuth0Client } from '@auth0/auth0-spa-js';

const auth0 = await createAuth0Client({ domain: 'acme.auth0.com', clientId: 'abc' });

export const sessionToken = () => auth0.getTokenSilently();

export async function loadUser(id) {
  const token = await auth0.getTokenSilently({
    authorizationParams: { audience: 'https://acme.auth0.com/api/v2/', scope: 'read:current_user' },
  });
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } });
}
