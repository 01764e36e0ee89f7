import AsyncStorage from '@react-native-async-storage/async-storage';

let pending = Promise.resolve();

// Keeps a login's access token, which the Management API takes, under its ID token.
export function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  pending = pending.then(async () => {
    const tokens = JSON.parse((await AsyncStorage.getItem('auth0_access_tokens')) || '{}');
    tokens[idToken] = accessToken;
    const known = Object.keys(tokens);
    if (known.length > 20) delete tokens[known[0]];
    await AsyncStorage.setItem('auth0_access_tokens', JSON.stringify(tokens));
  }).catch(console.error);
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
export async function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  await pending;
  const tokens = JSON.parse((await AsyncStorage.getItem('auth0_access_tokens')) || '{}');
  return idToken.replace(/\S+$/, (token) => tokens[token] || token);
}

export function forgetAccessTokens() {
  pending = pending.then(async () => {
    await AsyncStorage.removeItem('auth0_access_tokens');
  }).catch(console.error);
}
