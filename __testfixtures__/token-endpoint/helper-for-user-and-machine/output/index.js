var request = require('request'),
  jwt = require('jsonwebtoken'),
  auth = require('./auth'),
  cfg = require('./config').auth0;
var accessTokenFor = require('./access-tokens').accessTokenFor;
function getUser(id, accessToken, cb) {
  request({ uri: cfg.url + '/api/v2/users/' + id, auth: { bearer: accessToken }, json: true }, cb);
}
auth.login(process.argv[2], process.argv[3], function (err, token) {
  getUser(jwt.decode(token).sub, accessTokenFor(token), console.log);
});
auth.admin(function (err, token) {
  getUser('auth0|1', token, console.log);
});
