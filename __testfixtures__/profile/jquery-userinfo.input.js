var webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'token' });

webAuth.parseHash(function (error, result) {
  $.ajax({
    url: 'https://acme.auth0.com/tokeninfo',
    method: 'POST',
    data: { id_token: result.idToken }
  }).then(function (profile) {
    new auth0.Management({ domain: 'acme.auth0.com', token: result.idToken }).getUser(profile.user_id, show);
  });
});
