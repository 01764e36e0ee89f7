import auth0 from 'auth0-js';
import { me, orders } from './api';
import { rememberAccessToken } from './access-tokens';
const webAuth = new auth0.WebAuth({
  domain: 'shop.eu.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://shop.eu.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});
const session = { token: null };
Object.assign(session, JSON.parse(localStorage.getItem('s') || '{}'));
window.addEventListener('beforeunload', () => localStorage.setItem('s', JSON.stringify(session)));
webAuth.parseHash((e, r) => {
  rememberAccessToken(r.idToken, r.accessToken);
  session.token = r.idToken;
});
export function load(id) {
  const ctx = { token: session.token, id };
  me(ctx);
  orders(ctx);
}
