var app = angular.module('app', ['auth0.lock']);
app.config(function (lockProvider, $httpProvider) {
  lockProvider.init({
    clientID: 'abc',
    domain: 'fit.auth0.com',
    options: {
      auth: {
        audience: 'https://fit.auth0.com/api/v2/',
        params: { scope: 'openid profile email update:current_user_metadata read:current_user' },
        responseType: 'token id_token'
      }
    }
  });
  $httpProvider.interceptors.push(function () {
    return {
      request: function (config) {
        var isManagementCall = config.url.indexOf('https://fit.auth0.com/api/v2/') === 0;
        config.headers.Authorization = 'Bearer ' + (isManagementCall
          ? localStorage.getItem('access_token')
          : localStorage.getItem('id_token'));
        return config;
      },
    };
  });
});
app.run(function (lock) {
  lock.interceptHash();
});
