var auth0 = require('auth0-js');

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

function Auth() {
  var self = this;
  this.webAuth = new auth0.WebAuth({
    domain: 'example.auth0.com',
    clientID: 'client',
    responseType: 'token id_token',
    audience: 'https://example.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  });
  this.webAuth.parseHash(function (error, result) {
    rememberAccessToken(result.idToken, result.accessToken);
    self.setToken(result.idToken);
  });
}

Auth.prototype.setToken = function (idToken) {
  this.idToken = idToken;
};

Auth.prototype.getToken = function () {
  return this.idToken;
};

Auth.prototype.client = function () {
  console.log(this.getToken());
  return new auth0.Management({ domain: 'example.auth0.com', token: accessTokenFor(this.getToken()) });
};

module.exports = Auth;
