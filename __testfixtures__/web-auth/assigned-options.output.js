var options = {
  audience: 'https://' + AUTH0_DOMAIN + '/api/v2/',
  scope: 'openid profile email read:current_user'
};
options.domain = AUTH0_DOMAIN;
options.clientID = AUTH0_CLIENT_ID;
options.responseType = 'token id_token';
if (window.wantsEmail) {
  options.scope = 'openid email read:current_user';
}
var webAuth = new auth0.WebAuth(options);

webAuth.parseHash(function (error, result) {
  var users = new auth0.Management({ domain: AUTH0_DOMAIN, token: result.accessToken });
  users.getUser(result.idTokenPayload.sub, show);
});
