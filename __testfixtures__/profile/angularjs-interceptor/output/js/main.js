app.controller('MainCtrl', function ($scope, $http, $location, lock, $timeout) {
  $scope.login = function () {
    lock.show();
  };
  lock.on('authenticated', function (authResult) {
    getFullProfile($timeout, lock, 'https://fit.auth0.com', authResult.accessToken, function (err, profile) {
      if (err) return console.log(err);
      localStorage.setItem('id_token', authResult.idToken);
      localStorage.setItem('access_token', authResult.accessToken);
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
    localStorage.removeItem('access_token');
  };
});

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile($timeout, client, origin, accessToken, callback) {
  client.getUserInfo(accessToken, function (error, claims) {
    if (error) return callback(error);
    var request = new XMLHttpRequest();
    request.open('GET', origin + '/api/v2/users/' + encodeURIComponent(claims.sub));
    request.setRequestHeader('Authorization', 'Bearer ' + accessToken);
    request.onloadend = function () {
      $timeout(function () {
        if (request.status !== 200) {
          return callback(new Error('Could not load the profile: ' + request.status));
        }
        var user = JSON.parse(request.responseText);
        for (var key in user) claims[key] = user[key];
        callback(null, claims);
      });
    };
    request.send();
  });
}
