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
function getManagementToken(scope) {
  var options = {
    audience: 'https://' + DOMAIN + '/api/v2/',
    scope: scope,
    responseType: 'token'
  };
  return new Promise(function (resolve, reject) {
    webAuth.checkSession(options, function (error, result) {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}

angular.module('app').service('users', ['$http', '$q', function ($http, $q) {
  this.load = function (id) {
    return $q.when(getManagementToken('read:current_user')).then(function (accessToken) {
      return $http.get('https://' + DOMAIN + '/api/v2/users/' + id, {
        headers: { Authorization: 'Bearer ' + accessToken }
      });
    }).then(function (response) {
      return response.data;
    });
  };
}]);
