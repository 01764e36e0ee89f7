var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://' + DOMAIN + '/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

function signOut() {
  localStorage.clear();
}

angular.module('app').config(function ($httpProvider, jwtOptionsProvider) {
  jwtOptionsProvider.config({
    tokenGetter: ['options', function (options) {
      var isManagementCall = (options ? options.url : '').indexOf('https://' + DOMAIN + '/api/v2/') === 0;
      return isManagementCall
        ? localStorage.getItem('access_token')
        : localStorage.getItem('id_token');
    }],
    whiteListedDomains: [DOMAIN, 'api.acme.example']
  });
  $httpProvider.interceptors.push('jwtInterceptor');
}).service('users', function ($http) {
  this.load = function (id) {
    return $http.get('https://' + DOMAIN + '/api/v2/users/' + id);
  };
  this.orders = function () {
    return $http.get('https://api.acme.example/orders');
  };
});
