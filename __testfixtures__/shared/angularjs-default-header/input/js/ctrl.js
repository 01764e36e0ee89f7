angular.module('app').controller('Quiz', function ($scope, $http) {
  $http.get('/api/scores').then(function (r) { $scope.scores = r.data; });
  $scope.save = function () {
    $http({ method: 'PATCH', url: 'https://quiz.auth0.com/api/v2/users/' + $scope.user.user_id, data: { user_metadata: { level: $scope.level } } });
  };
});
