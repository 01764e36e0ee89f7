import { Session } from './store.js';
const session = new Session();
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
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
  });
}
export function signOut() {
  session.logout().then(() => location.assign('/'));
}
export function onUnauthorized() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
}
