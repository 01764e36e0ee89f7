import { writable } from 'svelte/store';
import auth0 from 'auth0-js';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export const idToken = writable(null);
webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  idToken.set(result.idToken);
});
export function signOut() {
  forgetAccessTokens();
  idToken.set(null);
}
