var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid'
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

function signOut() {
  localStorage.clear();
}

angular.module('app').config(function ($httpProvider, jwtOptionsProvider) {
  jwtOptionsProvider.config({
    tokenGetter: function () {
      return localStorage.getItem('id_token');
    },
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
