var lock = new Auth0Lock('abc', 'acme.auth0.com');

lock.on('authenticated', function (result) {
  lock.getProfile(result.idToken, function (error, profile) {
    greet(profile.email, profile.country);
    $.ajax({
      url: 'https://acme.auth0.com/api/v2/users/' + profile.user_id,
      headers: { Authorization: 'Bearer ' + result.idToken }
    });
  });
});
