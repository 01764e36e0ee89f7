import auth0 from 'auth0-js';
import { AUTH0_DOMAIN } from './services.js';

const webAuth = new auth0.WebAuth({ domain: AUTH0_DOMAIN, clientID: 'c', responseType: 'id_token' });

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
});
