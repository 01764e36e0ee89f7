import auth0 from 'auth0-js';
import { me, orders } from './api';
const webAuth = new auth0.WebAuth({
  domain: 'shop.eu.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
});
const session = {};
Object.defineProperty(session, 'token', {
  get() {
    return localStorage.getItem('t');
  },
  set(v) {
    localStorage.setItem('t', v);
  },
});
webAuth.parseHash((e, r) => {
  session.token = r.idToken;
});
export function load(id) {
  const ctx = { token: session.token, id };
  me(ctx);
  orders(ctx);
}
