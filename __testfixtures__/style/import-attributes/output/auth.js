import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens.js';

export let idToken;

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});
webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  idToken = result.idToken;
});
