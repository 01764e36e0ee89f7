var webAuth = new auth0.WebAuth({
  domain: 'login.example.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.eu.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

webAuth.parseHash(function (error, result) {
  new auth0.Management({ domain: 'login.example.com', token: result.accessToken }).getUser(id, show);
});
