import auth0 from 'auth0-js';
import config from './config';
const webAuth = new auth0.WebAuth({
  domain: config.domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${config.domain}/api/v2/`,
  scope: 'openid read:current_user',
});
export const login = () => webAuth.authorize();
export const finish = () =>
  webAuth.parseHash((e, r) => {
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('access_token', r.accessToken);
  });
