angular.module('app', []).service('users', function ($q, $http) {
  var webAuth = new auth0.WebAuth({
    domain: 'example.auth0.com',
    clientID: 'client',
    responseType: 'id_token'
  });

  function renew() {
    var deferred = $q.defer();
    webAuth.checkSession({}, function (error, result) {
      if (error) deferred.reject(error);
      else deferred.resolve(result.idToken);
    });
    return deferred.promise;
  }

  this.load = function (id) {
    return renew().then(function (idToken) {
      return $http.get('https://example.auth0.com/api/v2/users/' + id, {
        headers: { Authorization: 'Bearer ' + idToken }
      });
    });
  };
});
