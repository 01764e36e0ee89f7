angular.module('app').service('authService', ['lock', 'store', 'authManager', function (lock, store, authManager) {
  this.login = function () { lock.show(); };
  this.logout = function () {
    store.remove('token');
    store.remove('access_token');
    store.remove('profile');
    authManager.unauthenticate();
  };
  this.register = function () {
    lock.on('authenticated', function (authResult) {
      store.set('token', authResult.idToken);
      store.set('access_token', authResult.accessToken);
      store.set('profile', authResult.idTokenPayload);
      authManager.authenticate();
    });
  };
}]);
