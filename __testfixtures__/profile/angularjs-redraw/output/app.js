angular
  .module('app', ['auth0.lock', 'angular-jwt'])
  .config([
    'lockProvider',
    function (lockProvider) {
      lockProvider.init({
        clientID: 'abc',
        domain: 'cal.auth0.com',
        options: {
          auth: {
            audience: 'https://cal.auth0.com/api/v2/',
            params: {
              scope: 'openid profile email update:current_user_metadata read:current_user'
            },
            responseType: 'token id_token'
          }
        }
      });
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
