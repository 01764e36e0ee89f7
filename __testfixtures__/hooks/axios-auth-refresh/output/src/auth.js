import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
export const login = () => webAuth.authorize();
function setSession(r) {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
}
export const handle = () => webAuth.parseHash((err, r) => r && setSession(r));
export const getToken = () => localStorage.getItem('id_token');
export function renew() {
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (err, r) => {
      if (err) return reject(err);
      setSession(r);
      rememberAccessToken(r.idToken, r.accessToken);
      resolve(r.idToken);
    });
  });
}
