import auth0 from 'auth0-js';
import { DOMAIN } from './config';
export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'id_token',
  scope: 'openid'
});
export const login = () => webAuth.authorize();
webAuth.parseHash((err, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});
export const getToken = () => localStorage.getItem('id_token');
