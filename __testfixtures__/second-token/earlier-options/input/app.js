var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

function signOut() {
  localStorage.clear();
}

function save(id, metadata, done) {
  var token = localStorage.getItem('id_token');
  if (!token) return done(new Error('no'));
  var options = {
    method: 'PATCH',
    headers: { Authorization: 'Bearer ' + token },
    body: JSON.stringify({ user_metadata: metadata }),
  };
  console.log('saving');
  fetch('https://' + DOMAIN + '/api/v2/users/' + id, options)
    .then(function (r) {
      return r.json();
    })
    .then(function (u) {
      done(null, u);
    }, done);
}
