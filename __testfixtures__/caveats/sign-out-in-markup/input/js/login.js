var lock = new Auth0Lock('abc', 'crumbs.auth0.com');
$('.login').click(function () { lock.show(); });
lock.on('authenticated', function (authResult) {
  lock.getUserInfo(authResult.accessToken, function (error, profile) {
    if (error) return;
    localStorage.setItem('userToken', authResult.idToken);
    localStorage.setItem('profile', JSON.stringify(profile));
    window.location.href = 'profile.html';
  });
});
