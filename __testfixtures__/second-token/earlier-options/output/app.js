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

// The login's own access token is for another API, so this one is asked for silently.
function getManagementToken(scope) {
  var options = {
    audience: 'https://' + DOMAIN + '/api/v2/',
    scope: scope,
    responseType: 'token'
  };
  return new Promise(function (resolve, reject) {
    webAuth.checkSession(options, function (error, result) {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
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
  getManagementToken('update:current_user_metadata').then(function (accessToken) {
    return fetch('https://' + DOMAIN + '/api/v2/users/' + id, Object.assign({}, options, {
      headers: { Authorization: 'Bearer ' + accessToken }
    }));
  })
    .then(function (r) {
      return r.json();
    })
    .then(function (u) {
      done(null, u);
    }, done);
}
