import Auth0 from 'react-native-auth0';
import Config from 'react-native-config';
import AsyncStorage from '@react-native-async-storage/async-storage';

export const auth0 = new Auth0({domain: Config.AUTH0_DOMAIN, clientId: Config.AUTH0_CLIENT_ID});
const SCOPE = 'openid profile offline_access';

const persist = ({idToken, accessToken, refreshToken}) =>
  AsyncStorage.multiSet([
    ['@idToken', idToken],
    ['@accessToken', accessToken],
    ['@refreshToken', refreshToken],
  ]);

export const social = () => auth0.webAuth.authorize({
  audience: `https://${Config.AUTH0_DOMAIN}/api/v2/`,
  scope: `${SCOPE} update:current_user_metadata`
}).then(persist);
export const password = (username, password) =>
  auth0.auth.passwordRealm({
    username,
    password,
    realm: 'db',
    audience: `https://${Config.AUTH0_DOMAIN}/api/v2/`,
    scope: `${SCOPE} update:current_user_metadata`
  }).then(persist);
export async function refresh() {
  const refreshToken = await AsyncStorage.getItem('@refreshToken');
  const creds = await auth0.auth.refreshToken({
    refreshToken,
    scope: `${SCOPE} update:current_user_metadata`
  });
  await AsyncStorage.setItem('@idToken', creds.idToken);
  await AsyncStorage.setItem('@accessToken', creds.accessToken);
}
export const logout = () => AsyncStorage.multiRemove(['@idToken', '@accessToken', '@refreshToken']);
