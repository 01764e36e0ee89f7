import * as SecureStore from 'expo-secure-store';
import Auth0 from 'react-native-auth0';

const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'abc' });

export async function logIn() {
  const credentials = await auth0.webAuth.authorize({ scope: 'openid' });
  await SecureStore.setItemAsync('id_token', credentials.idToken);
}

export async function logOut() {
  await SecureStore.deleteItemAsync('id_token');
}

function loadAccount(id, token) {
  return Promise.all([
    fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } }),
    fetch('https://api.example.com/orders', { headers: { Authorization: `Bearer ${token}` } }),
  ]);
}

export async function openAccount(id) {
  const token = await SecureStore.getItemAsync('id_token');
  return loadAccount(id, token);
}
