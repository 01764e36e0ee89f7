var auth0 = require('auth0-js');

var DOMAIN = 'example.auth0.com';

var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'account-page',
  redirectUri: window.location.origin,
  responseType: 'token id_token',
  scope: 'openid profile'
});

exports.login = function () {
  webAuth.authorize();
};

exports.logout = function () {
  sessionStorage.clear();
};

exports.loadProfile = function (callback) {
  webAuth.parseHash(function (err, authResult) {
    if (err || !authResult) {
      return callback(err);
    }
    sessionStorage.setItem('idToken', authResult.idToken);
    webAuth.client.userInfo(authResult.accessToken, callback);
  });
};

exports.saveMetadata = function (profile, metadata, callback) {
  new auth0.Management({ domain: DOMAIN, token: sessionStorage.getItem('idToken') })
    .patchUserMetadata(profile.user_id, metadata, callback);
};
