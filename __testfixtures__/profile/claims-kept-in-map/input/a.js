import auth0 from 'auth0-js';
import axios from 'axios';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'C',
  responseType: 'token id_token',
  scope: 'openid profile',
});
webAuth.parseHash((e, r) => {
  localStorage.setItem('jwt', r.idToken);
});
const thing = (await new Promise((ok) => webAuth.parseHash((e, r) => ok(r)))).idTokenPayload;
fetch('https://acme.auth0.com/api/v2/users/me', {
  headers: { Authorization: 'Bearer ' + localStorage.getItem('jwt') },
});
export const m = new Map();
m.set('s', thing);
