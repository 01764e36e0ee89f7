var WebAuth = require('auth0-js').WebAuth;
var Management = require('auth0-js').Management;

var client = new WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

client.popup.authorize({}, function (error, result) {
  var users = new Management({ domain: 'acme.auth0.com', token: result.accessToken });
  users.getUser(result.idTokenPayload.sub, show);
});
