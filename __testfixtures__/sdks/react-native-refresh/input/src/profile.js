import AsyncStorage from '@react-native-async-storage/async-storage';
import {auth0} from './auth';
export async function save(id, metadata) {
  const idToken = await AsyncStorage.getItem('@idToken');
  return auth0.users(idToken).patchUser({id, metadata});
}
export async function feed() {
  const idToken = await AsyncStorage.getItem('@idToken');
  return fetch('https://api.acme.io/feed', {headers: {Authorization: `Bearer ${idToken}`}});
}
