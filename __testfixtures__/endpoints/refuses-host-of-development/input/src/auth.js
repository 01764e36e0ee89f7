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
    localStorage.setItem('id_token', result.idToken);
  });
}
export function logout() { localStorage.removeItem('id_token'); }
