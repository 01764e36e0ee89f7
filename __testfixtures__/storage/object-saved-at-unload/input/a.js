import auth0 from 'auth0-js';
import { me, orders } from './api';
const webAuth = new auth0.WebAuth({
  domain: 'shop.eu.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
});
const session = { token: null };
Object.assign(session, JSON.parse(localStorage.getItem('s') || '{}'));
window.addEventListener('beforeunload', () => localStorage.setItem('s', JSON.stringify(session)));
webAuth.parseHash((e, r) => {
  session.token = r.idToken;
});
export function load(id) {
  const ctx = { token: session.token, id };
  me(ctx);
  orders(ctx);
}
