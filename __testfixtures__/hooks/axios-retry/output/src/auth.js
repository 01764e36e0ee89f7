import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';
export const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile read:current_user',
  redirectUri: location.origin
});
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((err, r) => r && (
  localStorage.setItem('access_token', r.accessToken),
  localStorage.setItem('token', r.idToken)
));
export function renew() {
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (err, r) => {
      if (err) return reject(err);
      rememberAccessToken(r.idToken, r.accessToken);
      localStorage.setItem('token', r.idToken);
      localStorage.setItem('access_token', r.accessToken);
      resolve(r.idToken);
    });
  });
}
