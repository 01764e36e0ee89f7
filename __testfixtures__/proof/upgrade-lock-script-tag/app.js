$(function () {
  var AUTH0_DOMAIN = 'example.auth0.com';
  var lock = new Auth0Lock('recipes', AUTH0_DOMAIN, { avatar: null });
  var cook = null;

  function showCook(profile) {
    cook = profile;
    $('main').text(profile ? profile.email + '. Theme: ' + profile.user_metadata.theme : 'Signed out');
  }

  lock.on('authenticated', function (authResult) {
    lock.getProfile(authResult.idToken, function (error, profile) {
      if (error) return $('main').text('No profile');
      localStorage.setItem('id_token', authResult.idToken);
      showCook(profile);
    });
  });

  $('#sign-in').on('click', function () {
    lock.show();
  });

  $('#sign-out').on('click', function () {
    localStorage.removeItem('id_token');
    showCook(null);
  });

  $('#dark').on('click', function () {
    $.ajax({
      method: 'PATCH',
      url: 'https://' + AUTH0_DOMAIN + '/api/v2/users/' + cook.user_id,
      headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') },
      contentType: 'application/json',
      data: JSON.stringify({ user_metadata: { theme: 'dark' } })
    }).then(showCook);
  });

  showCook(null);
});
