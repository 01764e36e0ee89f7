import auth0 from 'auth0-js';
export const DOMAIN = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'c',
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid update:current_user_metadata',
});
webAuth.parseHash((error, result) => {
  if (result) {
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
  }
});
