angular.module('app').service('api', function ($http) {
  this.me = function (id) { return $http.get('https://acme.auth0.com/api/v2/users/' + id, { headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') } }); };
});
