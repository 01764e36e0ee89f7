angular.module('app').controller('Club', function ($scope, $http, $localStorage, Restangular) {
  $scope.join = function (club) { club.members.push($localStorage.profile); club.put(); };
  $scope.register = function () { Restangular.all('members').post($localStorage.profile); };
  $scope.save = function () {
    $http.patch('https://club.auth0.com/api/v2/users/' + $localStorage.profile.user_id, { user_metadata: { bio: $scope.bio } }, { headers: { Authorization: 'Bearer ' + $localStorage.access_token } });
  };
});
