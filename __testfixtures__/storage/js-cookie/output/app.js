import Cookies from 'js-cookie';
import { TOKEN_COOKIE, ACCESS_TOKEN_COOKIE } from './keys';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  Cookies.set(TOKEN_COOKIE, result.idToken, { secure: true });
  Cookies.set(ACCESS_TOKEN_COOKIE, result.accessToken, { secure: true });
});
export const signOut = () => {
  Cookies.remove(TOKEN_COOKIE);
  Cookies.remove(ACCESS_TOKEN_COOKIE);
};
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${Cookies.get(ACCESS_TOKEN_COOKIE)}` }
  });
