import Auth0 from 'react-native-auth0';
import { MMKV } from 'react-native-mmkv';
import { rememberAccessToken } from './access-tokens';
const storage = new MMKV();
export const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'abc' });
export async function signIn() {
  const creds = await auth0.webAuth.authorize({
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile read:current_user'
  });
  storage.set('idToken', creds.idToken);
  storage.set('accessToken', creds.accessToken);
}
export const getToken = () => rememberAccessToken(
  storage.getString('idToken'),
  storage.getString('accessToken')
);
export const signOut = () => {
  storage.delete('accessToken');
  return storage.delete('idToken');
};
