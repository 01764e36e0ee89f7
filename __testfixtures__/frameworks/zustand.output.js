import { create } from 'zustand';
import auth0 from 'auth0-js';

let accessTokens = {};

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

function forgetAccessTokens() {
  accessTokens = {};
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export const useSession = create((set) => ({
  idToken: null,
  finishLogin: () => webAuth.parseHash((error, result) => {
    rememberAccessToken(result.idToken, result.accessToken);
    set({ idToken: result.idToken });
  }),
  signOut: () => {
    forgetAccessTokens();
    return set({ idToken: null });
  }
}));

export function useLoadUser() {
  const idToken = useSession((state) => state.idToken);
  return (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessTokenFor(idToken)}` }
    });
}
export const reloadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(useSession.getState().idToken)}` }
  });
