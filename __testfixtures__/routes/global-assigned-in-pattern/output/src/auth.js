import auth0 from 'auth0-js';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens.js';
export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
export function login() { webAuth.authorize(); }
export function handle() {
  webAuth.parseHash((err, result) => {
    ({ idToken: window.userToken } = result);
    rememberAccessToken(window.userToken, result.accessToken);
  });
}
export function logout() { forgetAccessTokens(); window.userToken = null; }
