var webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

webAuth.parseHash(function (error, result) {
  $.ajax({
    url: 'https://acme.auth0.com/tokeninfo',
    method: 'POST',
    data: { id_token: result.idToken }
  }).then(function (profile) {
    new auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken }).getUser(profile.sub, show);
  });
});
