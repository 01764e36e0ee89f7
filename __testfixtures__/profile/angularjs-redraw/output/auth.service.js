angular.module('app').service('authService', [
  '$rootScope',
  '$location',
  'lock',
  'authManager',
  '$timeout',
  function ($rootScope, $location, lock, authManager, $timeout) {
    this.login = function () {
      lock.show();
    };
    this.registerAuthenticationListener = function () {
      lock.on('authenticated', function (authResult) {
        localStorage.setItem('id_token', authResult.idToken);
        localStorage.setItem('access_token', authResult.accessToken);
        authManager.authenticate();
        getFullProfile($timeout, lock, 'https://cal.auth0.com', authResult.accessToken, function (error, profile) {
          localStorage.setItem('profile', JSON.stringify(profile));
          $rootScope.userProfile = profile;
          $location.path(profile.user_metadata ? '/home' : '/welcome');
        });
      });
    };
    this.logout = function () {
      localStorage.removeItem('id_token');
      localStorage.removeItem('access_token');
    };
  },
]);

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
