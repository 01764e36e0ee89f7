var lock = new Auth0Lock('abc', 'acme.auth0.com', { auth: { responseType: 'token id_token' } });
lock.on('authenticated', function (r) {
  localStorage.setItem('id_token', r.idToken);
});
$(document).ajaxError(function (event, xhr, settings) {
  if (xhr.status !== 401 || settings.retried) return;
  lock.checkSession({}, function (err, r) {
    if (err) return lock.show();
    localStorage.setItem('id_token', r.idToken);
    settings.retried = true;
    settings.headers.Authorization = 'Bearer ' + r.idToken;
    $.ajax(settings);
  });
});
