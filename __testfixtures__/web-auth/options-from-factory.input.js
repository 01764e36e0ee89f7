import auth0 from 'auth0-js';
import settings from './settings';

function optionsFor(connection) {
  return {
    domain: settings.get('auth0.domain'),
    clientID: settings.get('auth0.client'),
    connection,
    responseType: 'id_token',
  };
}

new auth0.WebAuth(optionsFor('users')).parseHash((error, result) => {
  const users = new auth0.Management({ domain: settings.get('auth0.domain'), token: result.idToken });
  users.getUser(result.idTokenPayload.sub, show);
});
