var webAuth = new auth0.WebAuth(window.AUTH_CONFIG);

// The login's own access token is for another API, so this one is asked for silently.
function silentManagement(scope, domain) {
  var options = {
    audience: 'https://' + window.AUTH_CONFIG.domain + '/api/v2/',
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

webAuth.parseHash(function (error, result) {
  var users = silentManagement('read:current_user', window.AUTH_CONFIG.domain);
  users.getUser(result.idTokenPayload.sub, show);
});
