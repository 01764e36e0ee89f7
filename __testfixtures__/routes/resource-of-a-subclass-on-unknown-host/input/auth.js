import auth0 from 'auth0-js';
import { domain } from './env.js';

const webAuth = new auth0.WebAuth({
  domain: domain,
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('jwt', result.idToken);
});
