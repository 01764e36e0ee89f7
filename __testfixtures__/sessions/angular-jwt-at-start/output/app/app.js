angular.module('app', ['auth0.lock', 'angular-jwt', 'angular-storage', 'ui.router'])
  .constant('CONFIG', { domain: 'acme.auth0.com', api: 'https://api.acme.io' })
  .config(['lockProvider', 'jwtOptionsProvider', '$httpProvider', 'CONFIG', function (lockProvider, jwtOptionsProvider, $httpProvider, CONFIG) {
    lockProvider.init({
      clientID: 'abc',
      domain: CONFIG.domain,
      options: {
        auth: {
          responseType: 'token id_token',
          audience: 'https://' + CONFIG.domain + '/api/v2/',
          params: { scope: 'openid profile email update:current_user_metadata' }
        }
      }
    });
    jwtOptionsProvider.config({
      tokenGetter: ['store', 'options', function (store, options) {
        var isManagementCall = (options ? options.url : '').indexOf('https://' + CONFIG.domain + '/api/v2/') === 0;
        return isManagementCall ? store.get('access_token') : store.get('token');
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
