function render() {
  var profile = JSON.parse(localStorage.getItem('profile'));
  if (!profile || Date.now() >= Number(localStorage.getItem('access_token_expires_at'))) return lock.show();
  $('#me').html(Handlebars.compile($('#card').html())(profile));
}
$('#save').on('click', function () {
  var settings = {
    async: true,
    crossDomain: true,
    url: 'https://motto.auth0.com/api/v2/users/' + JSON.parse(localStorage.getItem('profile')).user_id,
    method: 'PATCH',
    headers: { authorization: 'Bearer ' + localStorage.getItem('access_token') },
    data: { user_metadata: { motto: $('#m').val() } }
  };
  $.ajax(settings);
});
$(render);
