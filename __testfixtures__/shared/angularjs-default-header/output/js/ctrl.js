// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  var tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  return idToken.replace(/\S+$/, function (token) { return tokens[token] || token; });
}

angular.module('app').controller('Quiz', function ($scope, $http) {
  $http.get('/api/scores').then(function (r) { $scope.scores = r.data; });
  $scope.save = function () {
    $http({
      method: 'PATCH',
      url: 'https://quiz.auth0.com/api/v2/users/' + $scope.user.user_id,
      data: { user_metadata: { level: $scope.level } },
      headers: { Authorization: accessTokenFor($http.defaults.headers.common.Authorization) }
    });
  };
});
