angular.module('app', ['angular-storage']).run(function (store, $http, $rootScope) {
  var webAuth = new auth0.WebAuth({
    domain: 'example.auth0.com',
    clientID: 'client',
    responseType: 'token id_token',
    audience: 'https://example.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  });
  webAuth.parseHash(function (error, result) {
    store.set('token', result.idToken);
    store.set('access_token', result.accessToken);
  });
  $rootScope.signOut = function () {
    ['token', 'access_token', 'profile'].forEach(function (key) {
      store.remove(key);
    });
  };
  $rootScope.load = function (id) {
    return $http.get('https://example.auth0.com/api/v2/users/' + id, {
      headers: { Authorization: 'Bearer ' + store.get('access_token') }
    });
  };
});
