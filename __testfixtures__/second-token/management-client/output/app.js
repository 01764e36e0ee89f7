var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
  scope: 'openid'
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

function signOut() {
  localStorage.clear();
}

// The login's own access token is for another API, so this one is asked for silently.
function silentManagement(scope, domain) {
  var options = {
    audience: 'https://' + DOMAIN + '/api/v2/',
    scope: scope,
    responseType: 'token'
  };
  return {
    getUser: function (userId, callback) {
      webAuth.checkSession(options, function (error, result) {
        if (error) return callback(error);
        var management = new auth0.Management({ domain: domain, token: result.accessToken });
        management.getUser(userId, callback);
      });
    }
  };
}

function load(id, done) {
  var management = silentManagement('read:current_user', DOMAIN);
  management.getUser(id, done);
}
