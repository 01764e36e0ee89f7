$(function () {
  var lock = new Auth0Lock(AUTH0_CLIENT_ID, AUTH0_DOMAIN, {
    auth: {
      responseType: 'token id_token',
      params: { scope: 'openid email update:current_user_metadata' },
      audience: 'https://' + AUTH0_DOMAIN + '/api/v2/'
    }
  });
  if (localStorage.userToken &&
    Date.now() < Number(localStorage.getItem('access_token_expires_at'))) {
    window.location = 'account.html';
  }
  $('#login').click(function () { lock.show(); });
  lock.on('authenticated', function (authResult) {
    lock.getUserInfo(authResult.accessToken, function (error, profile) {
      if (error) return alert(error);
      localStorage.userToken = authResult.idToken;
      localStorage.userAccessToken = authResult.accessToken;
      localStorage.setItem(
        'access_token_expires_at',
        String(Date.now() + authResult.expiresIn * 1000)
      );
      localStorage.profile = JSON.stringify(profile);
      window.location = 'account.html';
    });
  });
});
