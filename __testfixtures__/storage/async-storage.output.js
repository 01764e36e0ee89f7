import AsyncStorage from '@react-native-async-storage/async-storage';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash(async (error, result) => {
  await AsyncStorage.multiSet([
    ['idToken', result.idToken],
    ['accessToken', result.accessToken],
    ['name', result.idTokenPayload.name]
  ]);
});
export const signOut = () => AsyncStorage.multiRemove(['idToken', 'accessToken', 'name']);
export function loadUser(userId) {
  return AsyncStorage.getItem('accessToken').then((accessToken) => {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
  });
}
