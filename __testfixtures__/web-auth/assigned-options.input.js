var options = {};
options.domain = AUTH0_DOMAIN;
options.clientID = AUTH0_CLIENT_ID;
options.responseType = 'id_token';
if (window.wantsEmail) {
  options.scope = 'openid email';
}
var webAuth = new auth0.WebAuth(options);

webAuth.parseHash(function (error, result) {
  var users = new auth0.Management({ domain: AUTH0_DOMAIN, token: result.idToken });
  users.getUser(result.idTokenPayload.sub, show);
});
