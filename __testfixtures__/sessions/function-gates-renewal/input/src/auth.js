import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid profile',
});
export const login = () => webAuth.authorize();
export const isLoggedIn = () => !!localStorage.getItem('id_token');
function setSession(r) {
  localStorage.setItem('id_token', r.idToken);
}
export const handle = () => webAuth.parseHash((err, r) => r && setSession(r));
export function renew() {
  if (!isLoggedIn()) return Promise.reject(new Error('signed out'));
  return new Promise((ok, no) => webAuth.checkSession({}, (err, r) => (err ? no(err) : ok(setSession(r)))));
}
export function logout() {
  if (!isLoggedIn()) return;
  localStorage.removeItem('id_token');
  webAuth.logout({ returnTo: location.origin });
}
