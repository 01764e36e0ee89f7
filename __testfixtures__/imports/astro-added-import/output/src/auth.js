import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';

const webAuth = new auth0.WebAuth({
  domain: 'shop.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://shop.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});

export const idToken = new Promise((resolve) => {
  webAuth.parseHash((error, result) => {
    rememberAccessToken(result.idToken, result.accessToken);
    resolve(result.idToken);
  });
});
