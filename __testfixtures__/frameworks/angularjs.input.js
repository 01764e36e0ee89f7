angular
  .module('app', [])
  .factory('session', function () {
    var webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', clientID: 'client', responseType: 'id_token' });
    var idToken,
      name;
    webAuth.parseHash(function (error, result) {
      idToken = result.idToken;
    });
    return {
      getIdToken: function () {
        return idToken;
      }
    };
  })
  .controller('Profile', ['$http', 'session', function (http, s) {
    http.get('https://example.auth0.com/api/v2/users/' + this.id, {
      headers: { Authorization: 'Bearer ' + s.getIdToken() }
    });
  }]);
