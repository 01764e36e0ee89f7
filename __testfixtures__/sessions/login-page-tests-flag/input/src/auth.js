import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid profile',
});
export const login = () => webAuth.authorize();
export function handle(done) {
  webAuth.parseHash((err, r) => {
    if (err) return;
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('isLoggedIn', 'true');
    localStorage.setItem('sub', r.idTokenPayload.sub);
    done();
  });
}
export function logout() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('isLoggedIn');
}
