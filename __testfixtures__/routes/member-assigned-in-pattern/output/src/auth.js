import { forgetAccessTokens, rememberAccessToken } from './access-tokens';
export const session = {};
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
    ({ idToken: session.token } = result);
    rememberAccessToken(session.token, result.accessToken);
    localStorage.setItem('t', session.token);
  });
}
export function logout() {
  session.token = null;
  forgetAccessTokens();
  localStorage.removeItem('t');
}
