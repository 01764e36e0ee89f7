angular
  .module('app', ['auth0.lock', 'angular-jwt'])
  .config([
    'lockProvider',
    function (lockProvider) {
      lockProvider.init({ clientID: 'abc', domain: 'cal.auth0.com' });
    },
  ])
  .run([
    'authService',
    'lock',
    function (authService, lock) {
      authService.registerAuthenticationListener();
      lock.interceptHash();
    },
  ]);
