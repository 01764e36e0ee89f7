angular.module('app', ['auth0.lock', 'angular-jwt', 'angular-storage', 'ui.router'])
  .constant('CONFIG', { domain: 'acme.auth0.com', api: 'https://api.acme.io' })
  .config(['lockProvider', 'jwtOptionsProvider', '$httpProvider', 'CONFIG', function (lockProvider, jwtOptionsProvider, $httpProvider, CONFIG) {
    lockProvider.init({ clientID: 'abc', domain: CONFIG.domain, options: { auth: { responseType: 'token id_token' } } });
    jwtOptionsProvider.config({
      tokenGetter: ['store', function (store) {
        return store.get('token');
      }],
      whiteListedDomains: ['api.acme.io', CONFIG.domain],
      unauthenticatedRedirectPath: '/login'
    });
    $httpProvider.interceptors.push('jwtInterceptor');
  }])
  .run(['authService', 'authManager', 'lock', function (authService, authManager, lock) {
    authService.register();
    authManager.checkAuthOnRefresh();
    authManager.redirectWhenUnauthenticated();
    lock.interceptHash();
  }]);
