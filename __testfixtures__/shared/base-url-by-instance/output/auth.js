import auth0 from 'auth0-js';
import { AUTH0_DOMAIN } from './config.js';

const webAuth = new auth0.WebAuth({
  domain: AUTH0_DOMAIN,
  clientID: 'c',
  responseType: 'token id_token',
  audience: `https://${AUTH0_DOMAIN}/api/v2/`,
  scope: 'openid profile email read:current_user'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});
