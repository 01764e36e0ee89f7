const auth0 = require('auth0-js');
const config = require('./auth0.json');

new auth0.WebAuth(config).parseHash((error, result) => {
  const users = new auth0.Management({ domain: config.domain, token: result.idToken });
  users.getUser(result.idTokenPayload.sub, show);
});
