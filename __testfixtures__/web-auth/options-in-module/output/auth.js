import auth0 from 'auth0-js';
import config from './config';

new auth0.WebAuth(config).parseHash((error, result) => {
  const users = new auth0.Management({ domain: config.domain, token: result.accessToken });
  users.getUser(result.idTokenPayload.sub, show);
});
