angular
  .module('app', ['auth0.lock'])
  .config(function (lockProvider) {
    lockProvider.init({
      clientID: 'CLIENT_ID',
      domain: 'acme.auth0.com',
      options: {
        auth: {
          audience: 'https://acme.auth0.com/api/v2/',
          params: { scope: 'openid profile email read:current_user' },
          responseType: 'token id_token'
        }
      }
    });
  })
  .run(function (lock, $http) {
    lock.interceptHash();
    lock.on('authenticated', function (result) {
      $http.get('https://acme.auth0.com/api/v2/users/' + result.idTokenPayload.sub, {
        headers: { Authorization: 'Bearer ' + result.accessToken },
      });
    });
  });
