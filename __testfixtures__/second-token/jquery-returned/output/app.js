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
// On failure it is empty: Auth0 refuses the request, and the request's error handler runs.
function deferManagementToken(scope) {
  var options = {
    audience: 'https://' + DOMAIN + '/api/v2/',
    scope: scope,
    responseType: 'token'
  };
  var deferred = $.Deferred();
  webAuth.checkSession(options, function (error, result) {
    deferred.resolve(error ? '' : result.accessToken);
  });
  return deferred.promise();
}

var users = {
  base: 'https://' + DOMAIN + '/api/v2/users/',
  load: function (id) {
    return deferManagementToken('read:current_user').then(function (accessToken) {
      return $.ajax({
        url: this.base + id,
        headers: { Authorization: 'Bearer ' + accessToken }
      });
    }.bind(this));
  }
};

users.load('1').done(console.log).fail(console.error);
