var webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});
webAuth.parseHash(function (error, result) {
  window.idToken = result.idToken;
});
