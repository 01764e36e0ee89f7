angular.module('app', ['angular-storage']).run(function (store, $http, $rootScope) {
  var webAuth = new auth0.WebAuth({
    domain: 'example.auth0.com',
    clientID: 'client',
    responseType: 'id_token'
  });
  webAuth.parseHash(function (error, result) {
    store.set('token', result.idToken);
  });
  $rootScope.signOut = function () {
    ['token', 'profile'].forEach(function (key) {
      store.remove(key);
    });
  };
  $rootScope.load = function (id) {
    return $http.get('https://example.auth0.com/api/v2/users/' + id, {
      headers: { Authorization: 'Bearer ' + store.get('token') }
    });
  };
});
