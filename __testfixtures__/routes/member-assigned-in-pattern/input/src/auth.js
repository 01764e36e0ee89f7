export const session = {};
import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  scope: 'openid'
});
export function login() { webAuth.authorize(); }
export function handle() {
  webAuth.parseHash((err, result) => {
    ({ idToken: session.token } = result);
    localStorage.setItem('t', session.token);
  });
}
export function logout() { session.token = null; localStorage.removeItem('t'); }
