var profile = JSON.parse(localStorage.getItem('profile'));
var token = localStorage.getItem('userToken');
var accessToken = localStorage.getItem('userAccessToken');
if (!token) location = 'index.html';
$.ajax({ url: '/api/recipes', headers: { Authorization: 'Bearer ' + token } });
$('#fav').click(function () {
  $.ajax({
    type: 'PATCH',
    url: 'https://crumbs.auth0.com/api/v2/users/' + profile.sub,
    beforeSend: function (xhr) { xhr.setRequestHeader('Authorization', 'Bearer ' + accessToken); },
    data: { user_metadata: { fav: $('#f').val() } }
  });
});
