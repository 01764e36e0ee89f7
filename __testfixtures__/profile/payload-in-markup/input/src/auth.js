import auth0 from 'auth0-js';
import { idToken, user } from './stores';

export const DOMAIN = 'notes.us.auth0.com';
const webAuth = new auth0.WebAuth({ domain: DOMAIN, clientID: 'abc', responseType: 'id_token', redirectUri: location.origin });

export const login = () => webAuth.authorize();
export function logout() {
  idToken.set('');
  user.set({});
}
export function init() {
  webAuth.parseHash((err, res) => {
    if (!res) return;
    idToken.set(res.idToken);
    user.set(res.idTokenPayload);
  });
}
