import auth0 from 'auth0-js';
import { set } from './storage';
const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token', scope: 'openid' });
export const login = () => webAuth.authorize();
export const finish = () => webAuth.parseHash((err, result) => {
  set('token', result.idToken);
});
