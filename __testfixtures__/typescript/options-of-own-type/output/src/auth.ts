import { WebAuth, Management } from 'auth0-js';
import { AUTH_CONFIG } from './config';
const w = new WebAuth({
  ...AUTH_CONFIG,
  audience: `https://${AUTH_CONFIG.domain}/api/v2/`,
  scope: `${AUTH_CONFIG.scope} read:current_user`
});
export const login = () => w.authorize();
export const handle = () => w.parseHash((_error, r) => { if (r && r.idToken) new Management({ domain: AUTH_CONFIG.domain, token: r.accessToken! }).getUser(r.idTokenPayload.sub, console.log); });
