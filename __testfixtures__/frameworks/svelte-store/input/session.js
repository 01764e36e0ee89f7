import { writable } from 'svelte/store';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export const idToken = writable(null);
webAuth.parseHash((error, result) => {
  idToken.set(result.idToken);
});
export function signOut() {
  idToken.set(null);
}
