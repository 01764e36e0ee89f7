$(function () {
  if (!localStorage.userToken ||
    Date.now() >= Number(localStorage.getItem('access_token_expires_at'))) {
    window.location = 'index.html';
    return;
  }
  var profile = JSON.parse(localStorage.profile);
  $.ajaxSetup({ headers: { Authorization: 'Bearer ' + localStorage.userToken } });
  $.get(API + '/videos', function (v) { console.log(v); });
  $('#save').click(function () {
    $.ajax({
      type: 'PATCH',
      url: 'https://' + AUTH0_DOMAIN + '/api/v2/users/' + profile.sub,
      data: { user_metadata: { city: $('#city').val() } },
      headers: { Authorization: 'Bearer ' + localStorage.userAccessToken }
    });
  });
  $('#logout').click(function () {
    delete localStorage.userToken;
    delete localStorage.userAccessToken;
    localStorage.removeItem('access_token_expires_at');
    delete localStorage.profile;
    window.location = 'index.html';
  });
});
