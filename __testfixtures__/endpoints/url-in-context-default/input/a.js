import auth0 from 'auth0-js';
import axios from 'axios';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'C',
  responseType: 'token id_token',
  scope: 'openid',
});
webAuth.parseHash((e, r) => {
  localStorage.setItem('jwt', r.idToken);
});
const thing = 'https://acme.auth0.com/api/v2/users/me';
fetch(thing, { headers: { Authorization: 'Bearer ' + localStorage.getItem('jwt') } });
import { createContext } from 'react';
export const X = createContext(thing);
