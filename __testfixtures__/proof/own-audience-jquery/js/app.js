var DOMAIN = 'example.auth0.com';

var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'bookings',
  redirectUri: location.origin + '/',
  audience: 'https://api.example.com/',
  responseType: 'token id_token',
  scope: 'openid read:bookings'
});

function show(text) {
  $('main').text(text);
}

function showFailure() {
  show('Something went wrong');
}

function loadUser() {
  return $.ajax({
    url: 'https://' + DOMAIN + '/api/v2/users/' + localStorage.getItem('sub'),
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }
  });
}

function loadBookings() {
  return $.ajax({
    url: 'https://api.example.com/bookings',
    headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') }
  });
}

function saveTheme(theme) {
  $.ajax({
    url: 'https://' + DOMAIN + '/api/v2/users/' + localStorage.getItem('sub'),
    method: 'PATCH',
    contentType: 'application/json',
    data: JSON.stringify({ user_metadata: { theme: theme } }),
    beforeSend: function (xhr) {
      xhr.setRequestHeader('Authorization', 'Bearer ' + localStorage.getItem('id_token'));
    },
    success: function (user) {
      show('Theme: ' + user.user_metadata.theme);
    },
    error: showFailure
  });
}

function render() {
  if (!localStorage.getItem('sub')) return show('Signed out');
  $.when(loadUser(), loadBookings())
    .done(function (user, bookings) {
      show('Bookings of ' + user[0].email + '. ' + bookings[0].message);
    })
    .fail(showFailure);
}

$('#sign-in').on('click', function () {
  webAuth.authorize();
});

$('#sign-out').on('click', function () {
  localStorage.clear();
  render();
});

$('#dark').on('click', function () {
  saveTheme('dark');
});

webAuth.parseHash(function (err, authResult) {
  if (authResult) {
    localStorage.setItem('access_token', authResult.accessToken);
    localStorage.setItem('id_token', authResult.idToken);
    localStorage.setItem('sub', authResult.idTokenPayload.sub);
  }
  render();
});
