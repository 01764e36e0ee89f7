import auth0 from 'auth0-js';
import { set } from './storage';
import { rememberAccessToken } from './access-tokens';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
export const login = () => webAuth.authorize();
export const finish = () => webAuth.parseHash((err, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  set('token', result.idToken);
});
