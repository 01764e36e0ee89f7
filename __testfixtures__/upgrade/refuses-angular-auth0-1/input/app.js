angular
  .module('app', ['auth0.auth0'])
  .config(function (angularAuth0Provider) {
    angularAuth0Provider.init({ clientID: 'CLIENT_ID', domain: 'acme.auth0.com' });
  })
  .run(function (angularAuth0, $http) {
    var result = angularAuth0.parseHash(location.hash);
    if (!result) return angularAuth0.login({ connection: 'github' });
    $http.get('https://acme.auth0.com/api/v2/users/' + result.idTokenPayload.sub, {
      headers: { Authorization: 'Bearer ' + result.idToken },
    });
  });
