// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  var tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  tokens[idToken] = accessToken;
  var known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0]];
  localStorage.setItem('auth0_access_tokens', JSON.stringify(tokens));
  return idToken;
}

function forgetAccessTokens() {
  localStorage.removeItem('auth0_access_tokens');
}

angular.module('app', ['auth0.lock', 'angular-storage'])
  .config(function (lockProvider) {
    lockProvider.init({
      clientID: 'cid',
      domain: 'quiz.auth0.com',
      options: {
        auth: {
          responseType: 'token id_token',
          audience: 'https://quiz.auth0.com/api/v2/',
          params: { scope: 'openid profile email update:current_user_metadata read:current_user' }
        }
      }
    });
  })
  .run(function (lock, store, $rootScope, $http) {
    $rootScope.user = store.get('profile');
    if (store.get('token')) $http.defaults.headers.common.Authorization = 'Bearer ' + store.get('token');
    lock.on('authenticated', function (r) {
      rememberAccessToken(r.idToken, r.accessToken);
      store.set('token', r.idToken);
      $http.defaults.headers.common.Authorization = 'Bearer ' + r.idToken;
      getFullProfile($http, lock, 'https://quiz.auth0.com', r.accessToken, function (e, p) {
        store.set('profile', p);
        $rootScope.user = p;
      });
    });
    $rootScope.logout = function () { forgetAccessTokens(); store.remove('token'); store.remove('profile'); };
  });

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile($http, client, origin, accessToken, callback) {
  client.getUserInfo(accessToken, function (error, claims) {
    if (error) return callback(error);
    $http.get(origin + '/api/v2/users/' + encodeURIComponent(claims.sub), {
      headers: { Authorization: 'Bearer ' + accessToken }
    }).then(function (response) {
      angular.extend(claims, response.data);
      callback(null, claims);
    }, callback);
  });
}
