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
      audience: config.auth0Url + '/api/v2/',
      scope: 'openid read:current_user' }
  };
  request(options, function (error, response, body) {
    request.get({ url: config.auth0Url + '/api/v2/users/' + id, auth: { bearer: body.access_token } }, done);
  });
};
