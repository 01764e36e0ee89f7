var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' },
    responseType: 'token id_token'
  }
});

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(client, domain, accessToken, callback) {
  client.getUserInfo(accessToken, function (error, claims) {
    if (error) return callback(error);
    var options = { domain: domain, token: accessToken };
    new auth0.Management(options).getUser(claims.sub, function (failure, user) {
      if (failure) return callback(failure);
      for (var key in user) claims[key] = user[key];
      callback(null, claims);
    });
  });
}

lock.on('authenticated', function (result) {
  getFullProfile(lock, 'acme.auth0.com', result.accessToken, function (error, profile) {
    $.post('/api/sessions', profile);
    new auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken }).getUser(profile['user_id'], show);
  });
});
