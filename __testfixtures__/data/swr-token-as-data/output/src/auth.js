import { Auth0Client } from '@auth0/auth0-spa-js';

export const DOMAIN = 'example.auth0.com';
export const auth0 = new Auth0Client({
  domain: DOMAIN,
  clientId: 'abc',
  authorizationParams: {
    audience: `https://${DOMAIN}/api/v2/`,
    scope: 'openid profile email read:current_user'
  }
});
