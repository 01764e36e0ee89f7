import auth0 from 'auth0-js';
import auth from './Auth';
import { accessTokenFor } from './access-tokens';
export function load(cb) {
  new auth0.Management({ domain: 'acme.auth0.com', token: accessTokenFor(auth.getIdToken()) }).getUser(auth.profile.sub, cb);
}
