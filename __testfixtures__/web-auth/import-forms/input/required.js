var WebAuth = require('auth0-js').WebAuth;
var Management = require('auth0-js').Management;

var client = new WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token' });

client.popup.authorize({}, function (error, result) {
  var users = new Management({ domain: 'acme.auth0.com', token: result.idToken });
  users.getUser(result.idTokenPayload.sub, show);
});
