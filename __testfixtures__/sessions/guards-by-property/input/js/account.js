$(function () {
  if (!localStorage.userToken) {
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
      data: { user_metadata: { city: $('#city').val() } }
    });
  });
  $('#logout').click(function () {
    delete localStorage.userToken;
    delete localStorage.profile;
    window.location = 'index.html';
  });
});
