import { Session } from './store.js';
const session = new Session();
import auth0 from 'auth0-js';
export const domain = 'example.eu.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  redirectUri: location.origin,
  scope: 'openid profile',
  responseType: 'id_token',
});
export function signIn() {
  webAuth.authorize();
}
export function finishSignIn() {
  webAuth.parseHash((error, result) => {
    if (error) return;
    localStorage.setItem('id_token', result.idToken);
  });
}
export function signOut() {
  session.logout().then(() => location.assign('/'));
}
export function onUnauthorized() {
  localStorage.removeItem('id_token');
}
