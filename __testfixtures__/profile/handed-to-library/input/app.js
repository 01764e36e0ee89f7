var lock = new Auth0Lock('abc', 'hb.auth0.com');
var userId;
lock.on('authenticated', function (r) {
  localStorage.setItem('id_token', r.idToken);
  lock.getProfile(r.idToken, function (err, profile) {
    userId = profile.user_id;
    firebase.database().ref('users/' + userId).set(profile);
  });
});
function save(a) {
  $.ajax({ method: 'PATCH', url: 'https://hb.auth0.com/api/v2/users/' + userId, headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }, data: { user_metadata: { address: a } } });
}
