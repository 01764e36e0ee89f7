import { Auth0Client } from '@auth0/auth0-spa-js';

const client = new Auth0Client({ domain: 'acme.auth0.com', client_id: 'client', audience: 'https://api.acme.example' });

export function load(id) {
  return client.getIdTokenClaims().then((claims) =>
    fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${claims.__raw}` },
    }),
  );
}

export function enrollments() {
  return client.getIdTokenClaims().then((claims) => {
    return fetch(`https://acme.auth0.com/api/v2/users/${claims.sub}/enrollments`, {
      headers: { Authorization: `Bearer ${claims.__raw}` },
    });
  });
}
