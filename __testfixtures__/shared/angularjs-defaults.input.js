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

angular.module('app').run(function ($http) {
  $http.defaults.headers.common.Authorization = 'Bearer ' + localStorage.getItem('id_token');
}).service('users', function ($http) {
  this.load = function (id) {
    return $http.get('https://' + DOMAIN + '/api/v2/users/' + id);
  };
  this.orders = function () {
    return $http.get('/orders');
  };
});
