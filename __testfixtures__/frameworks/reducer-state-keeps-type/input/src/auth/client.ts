import { WebAuth } from 'auth0-js';
export const DOMAIN = process.env.REACT_APP_AUTH0_DOMAIN as string;
export const webAuth = new WebAuth({
  domain: DOMAIN,
  clientID: process.env.REACT_APP_AUTH0_CLIENT_ID as string,
  redirectUri: `${window.location.origin}/callback`,
  responseType: 'id_token',
});
