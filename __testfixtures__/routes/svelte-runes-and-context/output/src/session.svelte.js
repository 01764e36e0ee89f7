import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens.js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});

export const session = $state({ jwt: null });

webAuth.parseHash((error, result) => {
  if (result) session.jwt = rememberAccessToken(result.idToken, result.accessToken);
});
