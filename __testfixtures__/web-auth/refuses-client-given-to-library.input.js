import auth0 from 'auth0-js';
import { mountSettings } from 'account-widgets';

const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', responseType: 'id_token' });

webAuth.parseHash((error, result) => {
  const management = new auth0.Management({ domain: 'example.auth0.com', token: result.idToken });
  management.getUser('me', show);
  mountSettings(management);
});
