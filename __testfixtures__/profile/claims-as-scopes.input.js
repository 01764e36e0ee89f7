var webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid name picture'
});

webAuth.parseHash(function (error, result) {
  greet(result.idTokenPayload.name, result.idTokenPayload.picture);
  var users = new auth0.Management({ domain: 'acme.auth0.com', token: result.idToken });
  users.getUser(result.idTokenPayload.sub, show);
});
