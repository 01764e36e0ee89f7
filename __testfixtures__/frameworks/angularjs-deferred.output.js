angular.module('app', []).service('users', function ($q, $http) {
  var webAuth = new auth0.WebAuth({
    domain: 'example.auth0.com',
    clientID: 'client',
    responseType: 'token id_token',
    audience: 'https://example.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  });

  function renew() {
    var deferred = $q.defer();
    webAuth.checkSession({}, function (error, result) {
      if (error) deferred.reject(error);
      else deferred.resolve(result.accessToken);
    });
    return deferred.promise;
  }

  this.load = function (id) {
    return renew().then(function (accessToken) {
      return $http.get('https://example.auth0.com/api/v2/users/' + id, {
        headers: { Authorization: 'Bearer ' + accessToken }
      });
    });
  };
});
