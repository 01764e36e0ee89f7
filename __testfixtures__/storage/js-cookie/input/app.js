import Cookies from 'js-cookie';
import { TOKEN_COOKIE } from './keys';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

webAuth.parseHash((error, result) => {
  Cookies.set(TOKEN_COOKIE, result.idToken, { secure: true });
});
export const signOut = () => Cookies.remove(TOKEN_COOKIE);
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${Cookies.get(TOKEN_COOKIE)}` }
  });
