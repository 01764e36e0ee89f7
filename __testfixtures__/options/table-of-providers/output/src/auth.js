import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user'
});
const PROVIDERS = { google: { connection: 'google-oauth2' }, github: { connection: 'github', scope: 'openid email read:current_user' } };
export const login = (name) => webAuth.authorize(PROVIDERS[name]);
export const handle = () => webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
export const me = (id) => fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
