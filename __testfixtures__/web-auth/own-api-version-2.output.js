import auth0 from 'auth0-js';

const { AUTH0_DOMAIN, SHOP_HOST } = process.env;
const webAuth = new auth0.WebAuth({
  domain: AUTH0_DOMAIN,
  clientID: 'abc',
  audience: `https://${SHOP_HOST}/api/v2`,
  responseType: 'token id_token',
});

// The login's own access token is for another API, so this one is asked for silently.
function silentManagement(client, domain, options) {
  return {
    getUser(userId, callback) {
      client.checkSession(options, (error, result) => {
        if (error) return callback(error);
        const management = new auth0.Management({ domain, token: result.accessToken });
        management.getUser(userId, callback);
      });
    }
  };
}

webAuth.parseHash((error, result) => {
  silentManagement(webAuth, AUTH0_DOMAIN, { audience: `https://${AUTH0_DOMAIN}/api/v2/`, scope: 'read:current_user', responseType: 'token' }).getUser(result.idTokenPayload.sub, show);
});
