var webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
webAuth.parseHash(function (error, result) {
  window.idToken = result.idToken;
  window.accessToken = result.accessToken;
});
