import { createSignal } from 'solid-js';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
export const [token, setToken] = createSignal(null);
webAuth.parseHash((e, r) => r && setToken(r.idToken));
