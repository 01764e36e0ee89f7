import { Linking } from 'react-native';
import Auth0 from 'react-native-auth0';

const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'abc' });

export function start(redirectUri, state) {
  Linking.openURL(auth0.auth.authorizeUrl({
    responseType: 'code',
    redirectUri,
    state,
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid read:current_user'
  }));
}

export async function finish(id, code, verifier, redirectUri) {
  const credentials = await auth0.auth.exchange({ code, verifier, redirectUri });
  return auth0.users(credentials.accessToken).getUser({ id });
}
