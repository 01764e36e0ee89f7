var auth0 = require('auth0-js');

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
    self.setToken(result.idToken, result.accessToken);
  });
}

Auth.prototype.setToken = function (idToken, accessToken) {
  this.idToken = idToken;
  this.accessToken = accessToken;
};

Auth.prototype.getToken = function () {
  return this.idToken;
};
Auth.prototype.getAccessToken = function () {
  return this.accessToken;
};

Auth.prototype.client = function () {
  console.log(this.getToken());
  return new auth0.Management({ domain: 'example.auth0.com', token: this.getAccessToken() });
};

module.exports = Auth;
