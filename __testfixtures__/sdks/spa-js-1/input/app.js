import createAuth0Client from '@auth0/auth0-spa-js';

export async function loadUser() {
  const auth0 = await createAuth0Client({ domain: 'acme.auth0.com', client_id: 'abc' });
  const claims = await auth0.getIdTokenClaims();
  return fetch(`https://acme.auth0.com/api/v2/users/${claims.sub}`, {
    headers: { Authorization: `Bearer ${claims.__raw}` },
  });
}
