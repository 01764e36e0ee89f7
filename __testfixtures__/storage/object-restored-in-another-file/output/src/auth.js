import { forgetAccessTokens, rememberAccessToken } from './access-tokens';
export const session = { idToken: null };
import auth0 from 'auth0-js';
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
    rememberAccessToken(result.idToken, result.accessToken);
    session.idToken = result.idToken;
    localStorage.setItem('id_token', result.idToken);
  });
}
export function logout() {
  forgetAccessTokens();
  session.idToken = null;
  localStorage.removeItem('id_token');
}
