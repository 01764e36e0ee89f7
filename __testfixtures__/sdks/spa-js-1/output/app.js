import createAuth0Client from '@auth0/auth0-spa-js';

export async function loadUser() {
  const auth0 = await createAuth0Client({
    domain: 'acme.auth0.com',
    client_id: 'abc',
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'read:current_user'
  });
  const claims = await auth0.getIdTokenClaims();
  return fetch(`https://acme.auth0.com/api/v2/users/${claims.sub}`, {
    headers: { Authorization: `Bearer ${await auth0.getTokenSilently()}` },
  });
}
