import { Auth0Client } from '@auth0/auth0-spa-js';
import config from './auth_config.json';

export const auth0Client = new Auth0Client({
  domain: config.domain,
  clientId: config.clientId,
  cacheLocation: 'localstorage',
  authorizationParams: {
    redirect_uri: window.location.origin,
  },
});
