import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({
  domain: 'x.auth0.com',
  clientID: 'c',
  responseType: 'token id_token',
  audience: 'https://x.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
export const login = () => webAuth.authorize();
webAuth.parseHash((err, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
