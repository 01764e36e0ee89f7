import { Auth0Client } from '@auth0/nextjs-auth0/server';

const auth0 = new Auth0Client({ domain: 'acme.auth0.com' });

export function login() {
  return auth0.startInteractiveLogin({ authorizationParameters: { scope: 'openid email' } });
}

export async function loadUser() {
  const session = await auth0.getSession();
  return fetch(`https://acme.auth0.com/api/v2/users/${session.user.sub}`, {
    headers: { Authorization: `Bearer ${session.tokenSet.idToken}` },
  });
}
