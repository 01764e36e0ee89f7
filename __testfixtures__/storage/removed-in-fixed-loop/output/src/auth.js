import auth0 from 'auth0-js';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';
export const domain = 'acme.eu.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile update:current_user_metadata',
});
export function login() {
  webAuth.authorize();
}
export function handle() {
  webAuth.parseHash((err, result) => {
    rememberAccessToken(result.idToken, result.accessToken);
    localStorage.setItem('id_token', result.idToken);
  });
}
export function logout() {
  forgetAccessTokens();
  localStorage.removeItem('id_token');
}
