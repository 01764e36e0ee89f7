angular.module('app', ['auth0.lock', 'restangular'])
  .config(function (lockProvider) {
    lockProvider.init({ clientID: 'abc', domain: 'ra.auth0.com', options: { auth: { responseType: 'token id_token' } } });
  })
  .run(function (lock) {
    lock.interceptHash();
    lock.on('authenticated', function (r) { localStorage.setItem('id_token', r.idToken); });
  })
  .factory('Auth0Rest', function (Restangular) {
    return Restangular.withConfig(function (c) {
      c.setBaseUrl('https://ra.auth0.com/api/v2');
      c.setDefaultHeaders({ Authorization: 'Bearer ' + localStorage.getItem('id_token') });
    });
  })
  .controller('Me', function ($scope, Auth0Rest) {
    $scope.save = function () { Auth0Rest.one('users', $scope.id).patch({ user_metadata: $scope.meta }); };
  });
