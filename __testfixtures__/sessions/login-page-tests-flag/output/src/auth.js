import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
export const login = () => webAuth.authorize();
export function handle(done) {
  webAuth.parseHash((err, r) => {
    if (err) return;
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('access_token', r.accessToken);
    localStorage.setItem('access_token_expires_at', String(Date.now() + r.expiresIn * 1000));
    localStorage.setItem('isLoggedIn', 'true');
    localStorage.setItem('sub', r.idTokenPayload.sub);
    done();
  });
}
export function logout() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
  localStorage.removeItem('access_token_expires_at');
  localStorage.removeItem('isLoggedIn');
}
