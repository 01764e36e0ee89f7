app.controller('MainCtrl', function ($scope, $http, $location, lock) {
  $scope.login = function () {
    lock.show();
  };
  lock.on('authenticated', function (authResult) {
    lock.getProfile(authResult.idToken, function (err, profile) {
      if (err) return console.log(err);
      localStorage.setItem('id_token', authResult.idToken);
      $scope.profile = profile;
      $scope.nick = profile.user_metadata.nick;
      $location.path('/dashboard');
    });
  });
  $scope.workouts = function () {
    return $http.get('/api/workouts');
  };
  $scope.save = function () {
    $http.patch('https://fit.auth0.com/api/v2/users/' + $scope.profile.user_id, {
      user_metadata: { nick: $scope.nick },
    });
  };
  $scope.logout = function () {
    localStorage.removeItem('id_token');
  };
});
