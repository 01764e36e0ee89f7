import auth0 from 'auth0-js';
export const DOMAIN = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
  redirectUri: location.origin,
});
export const login = () => webAuth.authorize();
export const finish = () =>
  webAuth.parseHash((e, r) => {
    if (r) localStorage.setItem('id_token', r.idToken);
  });
export const logout = () => localStorage.removeItem('id_token');
