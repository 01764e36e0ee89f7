angular
  .module('app', [])
  .factory('session', function () {
    var webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', clientID: 'client', responseType: 'token id_token', audience: 'https://example.auth0.com/api/v2/', scope: 'openid profile email read:current_user' });
    var idToken,
      accessToken,
      name;
    webAuth.parseHash(function (error, result) {
      idToken = result.idToken;
      accessToken = result.accessToken;
    });
    return {
      getIdToken: function () {
        return idToken;
      },
      getAccessToken: function () {
        return accessToken;
      }
    };
  })
  .controller('Profile', ['$http', 'session', function (http, s) {
    http.get('https://example.auth0.com/api/v2/users/' + this.id, {
      headers: { Authorization: 'Bearer ' + s.getAccessToken() }
    });
  }]);
