import Auth0 from 'react-native-auth0';
import Config from 'react-native-config';
import AsyncStorage from '@react-native-async-storage/async-storage';

export const auth0 = new Auth0({domain: Config.AUTH0_DOMAIN, clientId: Config.AUTH0_CLIENT_ID});
const SCOPE = 'openid profile offline_access';

const persist = ({idToken, refreshToken}) =>
  AsyncStorage.multiSet([
    ['@idToken', idToken],
    ['@refreshToken', refreshToken],
  ]);

export const social = () => auth0.webAuth.authorize({scope: SCOPE}).then(persist);
export const password = (username, password) =>
  auth0.auth.passwordRealm({username, password, realm: 'db', scope: SCOPE}).then(persist);
export async function refresh() {
  const refreshToken = await AsyncStorage.getItem('@refreshToken');
  const creds = await auth0.auth.refreshToken({refreshToken, scope: SCOPE});
  await AsyncStorage.setItem('@idToken', creds.idToken);
}
export const logout = () => AsyncStorage.multiRemove(['@idToken', '@refreshToken']);
