var lock = new Auth0Lock('abc', 'hb.auth0.com', {
  auth: {
    audience: 'https://hb.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata read:current_user' },
    responseType: 'token id_token'
  }
});
var userId;

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.getUserInfo(accessToken, function (error, claims) {
    if (error) return callback(error);
    $.ajax({
      url: origin + '/api/v2/users/' + encodeURIComponent(claims.sub),
      headers: { Authorization: 'Bearer ' + accessToken }
    }).then(function (user) {
      $.extend(claims, user);
      callback(null, claims);
    }, callback);
  });
}

lock.on('authenticated', function (r) {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
  getFullProfile(lock, 'https://hb.auth0.com', r.accessToken, function (err, profile) {
    userId = profile.user_id;
    firebase.database().ref('users/' + userId).set(profile);
  });
});
function save(a) {
  $.ajax({ method: 'PATCH', url: 'https://hb.auth0.com/api/v2/users/' + userId, headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') }, data: { user_metadata: { address: a } } });
}
