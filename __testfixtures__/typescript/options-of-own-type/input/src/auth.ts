import { WebAuth, Management } from 'auth0-js';
import { AUTH_CONFIG } from './config';
const w = new WebAuth(AUTH_CONFIG);
export const login = () => w.authorize();
export const handle = () => w.parseHash((_error, r) => { if (r && r.idToken) new Management({ domain: AUTH_CONFIG.domain, token: r.idToken }).getUser(r.idTokenPayload.sub, console.log); });
