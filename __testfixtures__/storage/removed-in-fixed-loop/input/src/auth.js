import auth0 from 'auth0-js';
export const domain = 'acme.eu.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  scope: 'openid profile',
});
export function login() {
  webAuth.authorize();
}
export function handle() {
  webAuth.parseHash((err, result) => {
    localStorage.setItem('id_token', result.idToken);
  });
}
export function logout() {
  localStorage.removeItem('id_token');
}
