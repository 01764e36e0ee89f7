import { WebAuth } from 'auth0-js';
export const DOMAIN = process.env.REACT_APP_AUTH0_DOMAIN as string;
export const webAuth = new WebAuth({
  domain: DOMAIN,
  clientID: process.env.REACT_APP_AUTH0_CLIENT_ID as string,
  redirectUri: `${window.location.origin}/callback`,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid profile email read:current_user update:current_user_metadata',
});
