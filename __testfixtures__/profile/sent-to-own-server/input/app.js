var lock = new Auth0Lock('abc', 'acme.auth0.com');

lock.on('authenticated', function (result) {
  lock.getUserInfo(result.accessToken, function (error, profile) {
    $.post('/api/sessions', profile);
    new auth0.Management({ domain: 'acme.auth0.com', token: result.idToken }).getUser(profile['user_id'], show);
  });
});
