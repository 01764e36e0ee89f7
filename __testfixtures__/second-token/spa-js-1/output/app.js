import { Auth0Client } from '@auth0/auth0-spa-js';

const client = new Auth0Client({ domain: 'acme.auth0.com', client_id: 'client', audience: 'https://api.acme.example' });

export function load(id) {
  return client.getTokenSilently({
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'read:current_user'
  }).then((accessToken) =>
    fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${accessToken}` },
    }),
  );
}

export function enrollments() {
  return client.getIdTokenClaims().then(async (claims) => {
    return fetch(`https://acme.auth0.com/api/v2/users/${claims.sub}/enrollments`, {
      headers: {
        Authorization: `Bearer ${await client.getTokenSilently({
          audience: 'https://acme.auth0.com/api/v2/',
          scope: 'read:current_user'
        })}`
      },
    });
  });
}
