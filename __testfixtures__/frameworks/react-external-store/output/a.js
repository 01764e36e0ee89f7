import { useSyncExternalStore } from 'react';
import auth0 from 'auth0-js';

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

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
let token = null;
const subs = new Set();
webAuth.parseHash((e, r) => {
  rememberAccessToken(r.idToken, r.accessToken);
  token = r.idToken;
  subs.forEach((f) => f());
});
const useToken = () =>
  useSyncExternalStore(
    (f) => {
      subs.add(f);
      return () => subs.delete(f);
    },
    () => token,
  );
export function Me() {
  const t = useToken();
  fetch('https://acme.auth0.com/api/v2/users/me', { headers: { Authorization: `Bearer ${accessTokenFor(t)}` } });
}
