var client = new window.auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

client.checkSession({}, function (error, result) {
  var users = new window.auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken });
  users.getUser(result.idTokenPayload.sub, show);
});
