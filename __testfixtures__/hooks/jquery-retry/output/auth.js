var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    responseType: 'token id_token',
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' }
  }
});
lock.on('authenticated', function (r) {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
$(document).ajaxError(function (event, xhr, settings) {
  if (xhr.status !== 401 || settings.retried) return;
  lock.checkSession({}, function (err, r) {
    if (err) return lock.show();
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('access_token', r.accessToken);
    settings.retried = true;
    var isManagementCall = settings.url.indexOf('https://acme.auth0.com/api/v2/') === 0;
    settings.headers.Authorization = 'Bearer ' + (isManagementCall ? r.accessToken : r.idToken);
    $.ajax(settings);
  });
});
