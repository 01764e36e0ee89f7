import auth0 from 'auth0-js';
export const DOMAIN = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid update:current_user_metadata',
  redirectUri: location.origin,
});
export const login = () => webAuth.authorize();
export const finish = () =>
  webAuth.parseHash((e, r) => {
    if (r) {
      localStorage.setItem('id_token', r.idToken);
      localStorage.setItem('access_token', r.accessToken);
    }
  });
export const logout = () => {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
};
