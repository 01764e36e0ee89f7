import auth0 from 'auth0-js';
import { domain } from './env.js';

const webAuth = new auth0.WebAuth({
  domain: domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('jwt', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});
