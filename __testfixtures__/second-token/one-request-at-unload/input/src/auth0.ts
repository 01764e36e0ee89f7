import { WebAuth } from 'auth0-js';
export const DOMAIN = 'acme.auth0.com';
export const webAuth = new WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  audience: 'https://api.acme.io',
  responseType: 'token id_token',
  scope: 'openid profile read:orders',
  redirectUri: `${location.origin}/cb`,
});
