angular.module('app', ['auth0.lock', 'ngStorage', 'restangular'])
  .config(function (lockProvider) {
    lockProvider.init({
      clientID: 'cid',
      domain: 'club.auth0.com',
      options: {
        auth: {
          responseType: 'token id_token',
          audience: 'https://club.auth0.com/api/v2/',
          params: { scope: 'openid profile email update:current_user_metadata read:current_user' }
        }
      }
    });
  })
  .run(function (lock, $localStorage, $rootScope, $timeout) {
    $rootScope.$storage = $localStorage;
    lock.on('authenticated', function (r) {
      $localStorage.token = r.idToken;
      $localStorage.access_token = r.accessToken;
      getFullProfile($timeout, lock, 'https://club.auth0.com', r.accessToken, function (e, p) {
        $localStorage.profile = p;
      });
    });
    $rootScope.logout = function () {
      delete $localStorage.token;
      delete $localStorage.access_token;
      delete $localStorage.profile;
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
