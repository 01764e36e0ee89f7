import { Auth0Client } from '@auth0/auth0-spa-js';

export const DOMAIN = 'example.auth0.com';
export const auth0 = new Auth0Client({
  domain: DOMAIN,
  clientId: 'abc',
  authorizationParams: { audience: 'https://api.example.com' },
});
