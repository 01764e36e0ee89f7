import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens.js';

export const domain = 'example.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'c',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  localStorage.setItem('user', result.idToken);
});
