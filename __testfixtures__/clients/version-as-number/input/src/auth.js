import auth0 from 'auth0-js';
import config from './config';
const webAuth = new auth0.WebAuth({
  domain: config.domain,
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
});
export const login = () => webAuth.authorize();
export const finish = () =>
  webAuth.parseHash((e, r) => {
    localStorage.setItem('id_token', r.idToken);
  });
