import auth0 from 'auth0-js';
import { nextDomain } from 'tenants';

const webAuth = new auth0.WebAuth({ domain: nextDomain(), responseType: 'id_token' });

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: 'example.auth0.com', token: result.idToken }).getUser('me', show);
});
