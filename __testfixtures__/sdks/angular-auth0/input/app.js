angular
  .module('app', ['auth0.auth0'])
  .config(function (angularAuth0Provider) {
    angularAuth0Provider.init({
      domain: AUTH0_DOMAIN,
      clientID: AUTH0_CLIENT_ID,
      responseType: 'id_token',
      scope: 'openid'
    });
  })
  .run(function (angularAuth0, $http) {
    angularAuth0.parseHash(function (error, result) {
      $http.get('https://' + AUTH0_DOMAIN + '/api/v2/users/' + result.idTokenPayload.user_id, {
        headers: { Authorization: 'Bearer ' + result.idToken }
      });
    });
  });
