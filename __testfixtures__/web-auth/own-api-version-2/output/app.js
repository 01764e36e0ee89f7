import auth0 from 'auth0-js';

const { AUTH0_DOMAIN, SHOP_HOST } = process.env;
const webAuth = new auth0.WebAuth({
  domain: AUTH0_DOMAIN,
  clientID: 'abc',
  audience: `https://${SHOP_HOST}/api/v2`,
  responseType: 'token id_token',
});

// The login's own access token is for another API, so this one is asked for silently.
function silentManagement(scope, domain) {
  const options = {
    audience: `https://${AUTH0_DOMAIN}/api/v2/`,
    scope,
    responseType: 'token'
  };
  return {
    getUser(userId, callback) {
      webAuth.checkSession(options, (error, result) => {
        if (error) return callback(error);
        const management = new auth0.Management({ domain, token: result.accessToken });
        management.getUser(userId, callback);
      });
    }
  };
}

webAuth.parseHash((error, result) => {
  silentManagement('read:current_user', AUTH0_DOMAIN).getUser(result.idTokenPayload.sub, show);
});
