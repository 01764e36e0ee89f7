import Auth0 from 'react-native-auth0';

const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'abc' });

export async function signIn(id) {
  const credentials = await auth0.webAuth.authorize({ scope: 'openid offline_access' });
  return auth0.users(credentials.idToken).getUser({ id });
}

export async function resume(id, refreshToken) {
  const credentials = await auth0.auth.refreshToken({ refreshToken });
  return auth0.users(credentials.idToken).getUser({ id });
}
