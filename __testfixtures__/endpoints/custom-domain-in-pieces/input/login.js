import { issuer } from './config.js';

export const signIn = () =>
  location.assign(`${issuer}/authorize?client_id=c&response_type=id_token&scope=openid&nonce=n`);

export const idToken = new URLSearchParams(location.hash.slice(1)).get('id_token');
