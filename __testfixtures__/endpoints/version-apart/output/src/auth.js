import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: process.env.AUTH0_DOMAIN,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${process.env.AUTH0_DOMAIN}/api/v2/`,
  scope: 'openid read:current_user'
});
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
export const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('id_token')}` });
