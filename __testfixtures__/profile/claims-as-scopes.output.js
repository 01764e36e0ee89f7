var webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid name picture read:current_user profile'
});

webAuth.parseHash(function (error, result) {
  greet(result.idTokenPayload.name, result.idTokenPayload.picture);
  var users = new auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken });
  users.getUser(result.idTokenPayload.sub, show);
});
