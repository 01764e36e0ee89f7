import auth0 from 'auth0-js';
import { store } from './store';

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
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user',
});

webAuth.parseHash((error, result) => {
  if (result) store.dispatch({
    type: 'LOGIN',
    token: rememberAccessToken(result.idToken, result.accessToken)
  });
});

export function leave() {
  forgetAccessTokens();
  store.dispatch({ type: 'LOGOUT' });
}

export function loadUser(id) {
  const { token } = store.getState();
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(token)}` },
  });
}
