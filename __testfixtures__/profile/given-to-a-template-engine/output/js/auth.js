var lock = new Auth0Lock('cid', 'motto.auth0.com', {
  auth: {
    responseType: 'token id_token',
    audience: 'https://motto.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata read:current_user' }
  }
});

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.getUserInfo(accessToken, function (error, claims) {
    if (error) return callback(error);
    var request = new XMLHttpRequest();
    request.open('GET', origin + '/api/v2/users/' + encodeURIComponent(claims.sub));
    request.setRequestHeader('Authorization', 'Bearer ' + accessToken);
    request.onloadend = function () {
      if (request.status !== 200) {
        return callback(new Error('Could not load the profile: ' + request.status));
      }
      var user = JSON.parse(request.responseText);
      for (var key in user) claims[key] = user[key];
      callback(null, claims);
    };
    request.send();
  });
}

lock.on('authenticated', function (r) {
  getFullProfile(lock, 'https://motto.auth0.com', r.accessToken, function (e, p) {
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('access_token', r.accessToken);
    localStorage.setItem('access_token_expires_at', String(Date.now() + r.expiresIn * 1000));
    localStorage.setItem('profile', JSON.stringify(p));
    render();
  });
});
