angular.module('app', ['auth0.lock', 'ngStorage', 'restangular'])
  .config(function (lockProvider) {
    lockProvider.init({ clientID: 'cid', domain: 'club.auth0.com', options: { auth: { responseType: 'token id_token' } } });
  })
  .run(function (lock, $localStorage, $rootScope) {
    $rootScope.$storage = $localStorage;
    lock.on('authenticated', function (r) {
      $localStorage.token = r.idToken;
      lock.getUserInfo(r.accessToken, function (e, p) { $localStorage.profile = p; });
    });
    $rootScope.logout = function () { delete $localStorage.token; delete $localStorage.profile; };
  });
