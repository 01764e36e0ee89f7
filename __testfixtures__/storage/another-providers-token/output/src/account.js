import { Management, WebAuth } from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user'
});

export const signIn = () => webAuth.authorize();
export function finish() {
  webAuth.parseHash((error, result) => {
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
  });
}
export function signOut() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
}
export function load(id, done) {
  new Management({ domain, token: localStorage.getItem('access_token') }).getUser(id, done);
}
