import * as SecureStore from 'expo-secure-store';
import Auth0 from 'react-native-auth0';

const accessTokens = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  const known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0]];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token);
}

const auth0 = new Auth0({ domain: 'acme.auth0.com', clientId: 'abc' });

export async function logIn() {
  const credentials = await auth0.webAuth.authorize({
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid read:current_user'
  });
  await SecureStore.setItemAsync('id_token', credentials.idToken);
  await SecureStore.setItemAsync('access_token', credentials.accessToken);
}

export async function logOut() {
  await SecureStore.deleteItemAsync('id_token');
  await SecureStore.deleteItemAsync('access_token');
}

function loadAccount(id, token) {
  return Promise.all([
    fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessTokenFor(token)}` } }),
    fetch('https://api.example.com/orders', { headers: { Authorization: `Bearer ${token}` } }),
  ]);
}

export async function openAccount(id) {
  const token = rememberAccessToken(
    await SecureStore.getItemAsync('id_token'),
    await SecureStore.getItemAsync('access_token')
  );
  return loadAccount(id, token);
}
