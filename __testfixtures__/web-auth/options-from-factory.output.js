import auth0 from 'auth0-js';
import settings from './settings';

function optionsFor(connection) {
  return {
    domain: settings.get('auth0.domain'),
    clientID: settings.get('auth0.client'),
    connection,
    responseType: 'token id_token',
    audience: `https://${settings.get('auth0.domain')}/api/v2/`,
    scope: 'openid profile email read:current_user',
  };
}

new auth0.WebAuth(optionsFor('users')).parseHash((error, result) => {
  const users = new auth0.Management({ domain: settings.get('auth0.domain'), token: result.accessToken });
  users.getUser(result.idTokenPayload.sub, show);
});
