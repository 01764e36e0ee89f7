import Auth0 from 'react-native-auth0';
import { MMKV } from 'react-native-mmkv';
const storage = new MMKV();
export const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'abc' });
export async function signIn() {
  const creds = await auth0.webAuth.authorize({ scope: 'openid profile' });
  storage.set('idToken', creds.idToken);
}
export const getToken = () => storage.getString('idToken');
export const signOut = () => storage.delete('idToken');
