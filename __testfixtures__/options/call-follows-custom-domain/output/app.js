import { Auth0Client } from '@auth0/auth0-spa-js';

const auth0 = new Auth0Client({
  domain: 'login.example.com',
  clientId: 'CLIENT_ID',
  authorizationParams: {
    audience: 'https://example.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  },
});

export async function readUser() {
  const claims = await auth0.getIdTokenClaims();
  return fetch(`https://login.example.com/api/v2/users/${claims.sub}`, {
    headers: { Authorization: `Bearer ${await auth0.getTokenSilently()}` },
  });
}
