var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://' + DOMAIN + '/api/v2/',
  scope: 'openid read:current_user update:current_user_metadata'
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

function signOut() {
  localStorage.clear();
}

angular.module('app').factory('users', function ($http, $resource) {
  var headers = {
    Authorization: function () {
      return 'Bearer ' + localStorage.getItem('access_token');
    }
  };
  var User = $resource('https://' + DOMAIN + '/api/v2/users/:id', {}, {
    update: { method: 'PATCH', headers: headers }
  });

  return {
    load: function (id) {
      return $http.get('https://' + DOMAIN + '/api/v2/users/' + id, { headers: headers });
    },
    save: function (id, metadata) {
      return User.update({ id: id }, { user_metadata: metadata }).$promise;
    }
  };
});
