import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid email',
  redirectUri: location.origin,
});
export function handleCallback() {
  webAuth.parseHash((err, result) => {
    if (!result) return;
    localStorage.setItem('id_token', result.idToken);
    connectDropbox();
  });
}
function connectDropbox() {
  location.assign('/dropbox/start');
}
export const logout = () => ['id_token', 'cart'].forEach((k) => localStorage.removeItem(k));
