import Auth0 from 'react-native-auth0';

const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'client' });

export async function signIn(id) {
  const credentials = await auth0.webAuth.authorize({
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid read:current_user'
  });
  return auth0.users(credentials.accessToken).getUser({ id });
}
