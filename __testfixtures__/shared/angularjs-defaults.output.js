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

angular.module('app').run(function ($http) {
  $http.defaults.headers.common.Authorization = 'Bearer ' + localStorage.getItem('id_token');
}).service('users', function ($http) {
  this.load = function (id) {
    return $http.get('https://' + DOMAIN + '/api/v2/users/' + id, {
      headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') }
    });
  };
  this.orders = function () {
    return $http.get('/orders');
  };
});
