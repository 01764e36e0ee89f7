import { take } from './store.js';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens.js';
const revoke = (t) => fetch('/api/logout', { method: 'POST', body: t });
import auth0 from 'auth0-js';
export const domain = 'example.eu.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  redirectUri: location.origin,
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile update:current_user_metadata',
  responseType: 'token id_token',
});
export function signIn() {
  webAuth.authorize();
}
export function finishSignIn() {
  webAuth.parseHash((error, result) => {
    if (error) return;
    rememberAccessToken(result.idToken, result.accessToken);
    localStorage.setItem('id_token', result.idToken);
  });
}
export function signOut() {
  return revoke(take('id_token'));
}
export function onUnauthorized() {
  forgetAccessTokens();
  localStorage.removeItem('id_token');
}
