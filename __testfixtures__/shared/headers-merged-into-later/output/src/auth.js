import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user update:current_user_metadata'
});
export function login() { webAuth.authorize(); }
export function handle() {
  webAuth.parseHash((err, result) => {
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
  });
}
export function logout() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
}
