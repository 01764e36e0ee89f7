var webAuth = new auth0.WebAuth(window.AUTH_CONFIG);

webAuth.parseHash(function (error, result) {
  var users = new auth0.Management({ domain: window.AUTH_CONFIG.domain, token: result.idToken });
  users.getUser(result.idTokenPayload.sub, show);
});
