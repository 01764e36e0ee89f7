var request = require('request');
var cfg = require('./config').auth0;
var rememberAccessToken = require('./access-tokens').rememberAccessToken;
function token(params, cb) {
  request.post(
    {
      url: cfg.url + '/oauth/token',
      json: true,
      body: Object.assign({ client_id: cfg.clientId, client_secret: cfg.secret }, params),
    },
    function (err, res, body) {
      cb(err, body);
    },
  );
}
exports.login = function (username, password, cb) {
  token(
    {
      grant_type: 'password',
      username: username,
      password: password,
      audience: cfg.url + '/api/v2/',
      scope: 'openid read:current_user'
    },
    function (err, body) {
      if (err) return cb(err);
      rememberAccessToken(body.id_token, body.access_token);
      cb(null, body.id_token);
    },
  );
};
exports.admin = function (cb) {
  token({ grant_type: 'client_credentials', audience: cfg.url + '/api/v2/' }, function (err, body) {
    cb(err, body.access_token);
  });
};
