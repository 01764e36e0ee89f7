import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user'
});
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((err, r) => { if (r) {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
} });
export function renew() {
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (err, r) => {
      if (err) return reject(err);
      rememberAccessToken(r.idToken, r.accessToken);
      localStorage.setItem('id_token', r.idToken);
      localStorage.setItem('access_token', r.accessToken);
      resolve(r.idToken);
    });
  });
}
export const logout = () => {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
};
