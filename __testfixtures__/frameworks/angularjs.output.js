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

angular
  .module('app', [])
  .factory('session', function () {
    var webAuth = new auth0.WebAuth({
      domain: 'example.auth0.com',
      clientID: 'client',
      responseType: 'token id_token',
      audience: 'https://example.auth0.com/api/v2/',
      scope: 'openid profile email read:current_user'
    });
    var idToken,
      name;
    webAuth.parseHash(function (error, result) {
      rememberAccessToken(result.idToken, result.accessToken);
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
      headers: { Authorization: 'Bearer ' + accessTokenFor(s.getIdToken()) }
    });
  }]);
