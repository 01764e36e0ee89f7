var lock = new Auth0Lock('YOUR_CLIENT_ID', AUTH0_DOMAIN, {
  auth: { responseType: 'id_token', params: { scope: 'openid' } }
});

function Session() {}

Session.prototype.start = function (result) {
  this.userId = result.idTokenPayload.sub;
  localStorage.setItem('id_token', result.idToken);
};

Session.prototype.showTheme = function () {
  $.ajax({
    url: 'https://' + AUTH0_DOMAIN + '/api/v2/users/' + this.userId,
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }
  }).then(function (user) {
    $('#theme').text(user.user_metadata.theme);
  });
};

var session = new Session();

lock.on('authenticated', function (result) {
  session.start(result);
  session.showTheme();
});

$('#sign-in').click(function () {
  lock.show();
});

$('#sign-out').click(function () {
  localStorage.removeItem('id_token');
});
