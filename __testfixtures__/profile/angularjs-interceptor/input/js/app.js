var app = angular.module('app', ['auth0.lock']);
app.config(function (lockProvider, $httpProvider) {
  lockProvider.init({ clientID: 'abc', domain: 'fit.auth0.com' });
  $httpProvider.interceptors.push(function () {
    return {
      request: function (config) {
        config.headers.Authorization = 'Bearer ' + localStorage.getItem('id_token');
        return config;
      },
    };
  });
});
app.run(function (lock) {
  lock.interceptHash();
});
