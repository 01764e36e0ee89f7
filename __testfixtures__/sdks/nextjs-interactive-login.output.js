import { Auth0Client } from '@auth0/nextjs-auth0/server';

const auth0 = new Auth0Client({
  domain: 'acme.auth0.com',
  authorizationParameters: {
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile email offline_access read:current_user'
  }
});

export function login() {
  return auth0.startInteractiveLogin({ authorizationParameters: { scope: 'openid email read:current_user' } });
}

export async function loadUser() {
  const session = await auth0.getSession();
  return fetch(`https://acme.auth0.com/api/v2/users/${session.user.sub}`, {
    headers: { Authorization: `Bearer ${session.tokenSet.accessToken}` },
  });
}
