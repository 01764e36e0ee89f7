import Auth0 from 'react-native-auth0';
import * as Keychain from 'react-native-keychain';
export const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'abc' });
export async function signIn() {
  const creds = await auth0.webAuth.authorize({ scope: 'openid profile' });
  await Keychain.setGenericPassword('tokens', JSON.stringify({ idToken: creds.idToken }));
}
export async function getToken() {
  const entry = await Keychain.getGenericPassword();
  return entry ? JSON.parse(entry.password).idToken : null;
}
