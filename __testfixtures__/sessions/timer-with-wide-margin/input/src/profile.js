import auth0 from 'auth0-js';
import auth from './Auth';
export function load(cb) {
  new auth0.Management({ domain: 'acme.auth0.com', token: auth.getIdToken() }).getUser(auth.profile.sub, cb);
}
