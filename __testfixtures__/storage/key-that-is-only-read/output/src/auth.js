import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid email read:current_user',
  redirectUri: location.origin,
});
export function handleCallback() {
  webAuth.parseHash((err, result) => {
    if (!result) return;
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('management_token', result.accessToken);
    connectDropbox();
  });
}
function connectDropbox() {
  location.assign('/dropbox/start');
}
export const logout = () => ['id_token', 'management_token', 'cart'].forEach((k) => localStorage.removeItem(k));
