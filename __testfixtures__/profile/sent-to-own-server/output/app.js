var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' },
    responseType: 'token id_token'
  }
});

// With an audience Auth0 gives standard claims only. The rest is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.getUserInfo(accessToken, function (error, claims) {
    if (error) return callback(error);
    var request = new XMLHttpRequest();
    request.open('GET', origin + '/api/v2/users/' + encodeURIComponent(claims.sub));
    request.setRequestHeader('Authorization', 'Bearer ' + accessToken);
    request.onloadend = function () {
      if (request.status !== 200) return callback(new Error('Could not load the profile: ' + request.status));
      var user = JSON.parse(request.responseText);
      for (var key in user) claims[key] = user[key];
      callback(null, claims);
    };
    request.send();
  });
}

lock.on('authenticated', function (result) {
  getFullProfile(lock, 'https://acme.auth0.com', result.accessToken, function (error, profile) {
    $.post('/api/sessions', profile);
    new auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken }).getUser(profile['user_id'], show);
  });
});
