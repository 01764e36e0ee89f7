import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';
const web = new auth0.WebAuth({
  domain: 'tick.auth0.com',
  clientID: 'cid',
  responseType: 'token id_token',
  audience: 'https://tick.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
const NINE_HOURS = 9 * 60 * 60 * 1000;
let session = null;
function set(err, r) {
  if (err || !r) return;
  rememberAccessToken(r.idToken, r.accessToken);
  session = { idToken: r.idToken, sub: r.idTokenPayload.sub };
  setTimeout(renew, NINE_HOURS);
}
export function renew() { web.checkSession({}, set); }
export const login = () => web.authorize();
export const handle = () => web.parseHash(set);
export const getSession = () => session;
