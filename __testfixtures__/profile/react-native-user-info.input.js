import Auth0 from 'react-native-auth0';

const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'abc' });

export async function signIn() {
  const { accessToken, idToken } = await auth0.webAuth.authorize({ scope: 'openid' });
  const profile = await auth0.auth.userInfo({ token: accessToken });
  applyTheme(profile.user_metadata.theme);
  return auth0.users(idToken).getUser({ id: profile.sub });
}
