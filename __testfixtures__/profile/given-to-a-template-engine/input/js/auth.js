var lock = new Auth0Lock('cid', 'motto.auth0.com', { auth: { responseType: 'token id_token' } });
lock.on('authenticated', function (r) {
  lock.getUserInfo(r.accessToken, function (e, p) {
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('profile', JSON.stringify(p));
    render();
  });
});
