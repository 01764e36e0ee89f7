import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'token id_token', scope: 'openid' });

const renew = (options, done) => webAuth.checkSession({ timeout: 5000, ...options }, done);

renew({ audience: 'https://orders.example.com' }, startShop);

// The login's own access token is for another API, so this one is asked for silently.
function silentManagement(client, options, domain) {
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

renew({}, (error, result) => silentManagement(webAuth, {
  audience: `https://${domain}/api/v2/`,
  scope: 'read:current_user',
  responseType: 'token'
}, domain).getUser(id, show));
