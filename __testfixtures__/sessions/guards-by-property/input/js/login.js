$(function () {
  var lock = new Auth0Lock(AUTH0_CLIENT_ID, AUTH0_DOMAIN, {
    auth: { responseType: 'token id_token', params: { scope: 'openid email' } }
  });
  if (localStorage.userToken) {
    window.location = 'account.html';
  }
  $('#login').click(function () { lock.show(); });
  lock.on('authenticated', function (authResult) {
    lock.getUserInfo(authResult.accessToken, function (error, profile) {
      if (error) return alert(error);
      localStorage.userToken = authResult.idToken;
      localStorage.profile = JSON.stringify(profile);
      window.location = 'account.html';
    });
  });
});
