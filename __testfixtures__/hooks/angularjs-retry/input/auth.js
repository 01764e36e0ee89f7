angular.module('app', []).factory('auth', function ($q) {
  var webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid profile',
});
  webAuth.parseHash(function (e, r) { if (r) localStorage.setItem('id_token', r.idToken); });
  return {
    login: function () { webAuth.authorize(); },
    renew: function () {
      return $q(function (ok, no) {
        webAuth.checkSession({}, function (e, r) {
          if (e) return no(e);
          localStorage.setItem('id_token', r.idToken);
          ok(r.idToken);
        });
      });
    }
  };
}).config(function ($httpProvider) {
  $httpProvider.interceptors.push(function ($q, $injector) {
    return {
      responseError: function (res) {
        if (res.status !== 401 || res.config.retried) return $q.reject(res);
        return $injector.get('auth').renew().then(function (token) {
          res.config.retried = true;
          res.config.headers.Authorization = 'Bearer ' + token;
          return $injector.get('$http')(res.config);
        });
      }
    };
  });
});
