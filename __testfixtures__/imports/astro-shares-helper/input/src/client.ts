import { Auth0Client } from '@auth0/auth0-spa-js';

export const client = new Auth0Client({
  domain: 'shop.auth0.com',
  clientId: 'CLIENT_ID',
});
