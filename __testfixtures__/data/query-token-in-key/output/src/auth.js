import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';

export const DOMAIN = 'example.auth0.com';
export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  rememberAccessToken(result.idToken, result.accessToken);
  localStorage.setItem('id_token', result.idToken);
});

export const getToken = () => localStorage.getItem('id_token');
