var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' },
    responseType: 'token id_token'
  }
});

lock.on('authenticated', function (result) {
  lock.getUserInfo(result.accessToken, function (error, profile) {
    greet(profile.email, profile.country);
    $.ajax({
      url: 'https://acme.auth0.com/api/v2/users/' + profile.sub,
      headers: { Authorization: 'Bearer ' + result.accessToken }
    });
  });
});
