import { createAuth0Client } from '@auth0/auth0-spa-js';

export async function loadUser(id) {
  const auth0 = await createAuth0Client({
    domain: 'acme.auth0.com',
    clientId: 'CLIENT_ID',
    useRefreshTokens: true,
    authorizationParams: {
      audience: 'https://acme.auth0.com/api/v2/',
      scope: 'openid profile email read:current_user'
    },
  });
  const jwt = await auth0.getTokenSilently();
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${jwt}` },
  });
}
