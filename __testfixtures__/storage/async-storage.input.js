import AsyncStorage from '@react-native-async-storage/async-storage';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

webAuth.parseHash(async (error, result) => {
  await AsyncStorage.multiSet([
    ['idToken', result.idToken],
    ['name', result.idTokenPayload.name]
  ]);
});
export const signOut = () => AsyncStorage.multiRemove(['idToken', 'name']);
export function loadUser(userId) {
  return AsyncStorage.getItem('idToken').then((idToken) => {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${idToken}` }
    });
  });
}
