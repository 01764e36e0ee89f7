var auth0 = require('auth0-js');

function Auth() {
  var self = this;
  this.webAuth = new auth0.WebAuth({
    domain: 'example.auth0.com',
    clientID: 'client',
    responseType: 'id_token'
  });
  this.webAuth.parseHash(function (error, result) {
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
  return new auth0.Management({ domain: 'example.auth0.com', token: this.getToken() });
};

module.exports = Auth;
