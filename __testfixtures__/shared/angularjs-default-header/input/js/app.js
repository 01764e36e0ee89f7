angular.module('app', ['auth0.lock', 'angular-storage'])
  .config(function (lockProvider) {
    lockProvider.init({ clientID: 'cid', domain: 'quiz.auth0.com', options: { auth: { responseType: 'token id_token' } } });
  })
  .run(function (lock, store, $rootScope, $http) {
    $rootScope.user = store.get('profile');
    if (store.get('token')) $http.defaults.headers.common.Authorization = 'Bearer ' + store.get('token');
    lock.on('authenticated', function (r) {
      store.set('token', r.idToken);
      $http.defaults.headers.common.Authorization = 'Bearer ' + r.idToken;
      lock.getUserInfo(r.accessToken, function (e, p) { store.set('profile', p); $rootScope.user = p; });
    });
    $rootScope.logout = function () { store.remove('token'); store.remove('profile'); };
  });
