angular
  .module('app', ['auth0.auth0'])
  .config(function (angularAuth0Provider) {
    angularAuth0Provider.init({
      domain: AUTH0_DOMAIN,
      clientID: AUTH0_CLIENT_ID,
      responseType: 'token id_token',
      audience: 'https://' + AUTH0_DOMAIN + '/api/v2/',
      scope: 'openid read:current_user'
    });
  })
  .run(function (angularAuth0, $http) {
    angularAuth0.parseHash(function (error, result) {
      $http.get('https://' + AUTH0_DOMAIN + '/api/v2/users/' + result.idTokenPayload.sub, {
        headers: { Authorization: 'Bearer ' + result.accessToken }
      });
    });
  });
