import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({
  domain: 'acme.eu.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.eu.auth0.com/api/v2/',
  scope: 'openid profile read:current_user'
});
export function login() { webAuth.authorize(); }
export function handle() {
  webAuth.parseHash((err, r) => {
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('access_token', r.accessToken);
    show(r.idTokenPayload.favorite_color);
  });
}
export function logout() { localStorage.removeItem('id_token'); localStorage.removeItem('access_token'); }

