import auth0 from 'auth0-js';
export const DOMAIN = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'c',
  responseType: 'id_token',
  scope: 'openid',
});
webAuth.parseHash((error, result) => {
  if (result) localStorage.setItem('id_token', result.idToken);
});
