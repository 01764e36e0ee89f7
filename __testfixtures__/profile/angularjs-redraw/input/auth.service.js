angular.module('app').service('authService', [
  '$rootScope',
  '$location',
  'lock',
  'authManager',
  function ($rootScope, $location, lock, authManager) {
    this.login = function () {
      lock.show();
    };
    this.registerAuthenticationListener = function () {
      lock.on('authenticated', function (authResult) {
        localStorage.setItem('id_token', authResult.idToken);
        authManager.authenticate();
        lock.getProfile(authResult.idToken, function (error, profile) {
          localStorage.setItem('profile', JSON.stringify(profile));
          $rootScope.userProfile = profile;
          $location.path(profile.user_metadata ? '/home' : '/welcome');
        });
      });
    };
    this.logout = function () {
      localStorage.removeItem('id_token');
    };
  },
]);
