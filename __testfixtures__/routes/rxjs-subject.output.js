import { BehaviorSubject } from 'rxjs';
import { filter, switchMap } from 'rxjs/operators';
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

const idToken$ = new BehaviorSubject(null);
webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  idToken$.next(result.idToken);
});
export function signOut() {
  forgetAccessTokens();
  idToken$.next(null);
}

export const user$ = (userId) =>
  idToken$.pipe(
    filter(Boolean),
    switchMap((idToken) => {
      return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${accessTokenFor(idToken)}` }
      });
    })
  );
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken$.value}` }
  });
