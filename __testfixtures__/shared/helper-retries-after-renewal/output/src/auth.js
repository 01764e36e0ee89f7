import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});

webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  localStorage.setItem('id_token', result.idToken);
});

export const getToken = () => localStorage.getItem('id_token');
