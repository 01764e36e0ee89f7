var request = require('request');
var config = require('./config');

exports.profile = function (id, username, password, done) {
  var options = {
    method: 'POST',
    url: config.auth0Url + '/oauth/token',
    json: true,
    form: { grant_type: 'http://auth0.com/oauth/grant-type/password-realm',
      realm: 'users',
      username: username,
      password: password,
      scope: 'openid' }
  };
  request(options, function (error, response, body) {
    request.get({ url: config.auth0Url + '/api/v2/users/' + id, auth: { bearer: body.id_token } }, done);
  });
};
