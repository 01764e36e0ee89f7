var accessTokens = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  var known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0]];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, function (token) { return accessTokens[token] || token; });
}

angular.module('app', []).factory('auth', function ($q) {
  var webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
  webAuth.parseHash(function (e, r) { if (r) {
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('access_token', r.accessToken);
  } });
  return {
    login: function () { webAuth.authorize(); },
    renew: function () {
      return $q(function (ok, no) {
        webAuth.checkSession({}, function (e, r) {
          if (e) return no(e);
          rememberAccessToken(r.idToken, r.accessToken);
          localStorage.setItem('id_token', r.idToken);
          localStorage.setItem('access_token', r.accessToken);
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
          var isManagementCall = res.config.url.indexOf('https://acme.auth0.com/api/v2/') === 0;
          res.config.headers.Authorization = 'Bearer ' + (isManagementCall
            ? accessTokenFor(token)
            : token);
          return $injector.get('$http')(res.config);
        });
      }
    };
  });
});
