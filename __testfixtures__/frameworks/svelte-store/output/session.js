import { writable } from 'svelte/store';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export const idToken = writable(null);
export const accessToken = writable(null);
webAuth.parseHash((error, result) => {
  accessToken.set(result.accessToken);
  idToken.set(result.idToken);
});
export function signOut() {
  idToken.set(null);
  accessToken.set(null);
}
