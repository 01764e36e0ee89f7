var lock = new Auth0Lock('abc', 'crumbs.auth0.com', {
  auth: {
    audience: 'https://crumbs.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata' },
    responseType: 'token id_token'
  }
});
$('.login').click(function () { lock.show(); });
lock.on('authenticated', function (authResult) {
  lock.getUserInfo(authResult.accessToken, function (error, profile) {
    if (error) return;
    localStorage.setItem('userToken', authResult.idToken);
    localStorage.setItem('userAccessToken', authResult.accessToken);
    localStorage.setItem('profile', JSON.stringify(profile));
    window.location.href = 'profile.html';
  });
});
