var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
  scope: 'openid'
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

function signOut() {
  localStorage.clear();
}

// The login's own access token is for another API, so this one is asked for silently.
// On failure it is empty: Auth0 refuses the request, and the request's error handler runs.
function withManagementToken(scope, send) {
  var options = {
    audience: 'https://' + DOMAIN + '/api/v2/',
    scope: scope,
    responseType: 'token'
  };
  webAuth.checkSession(options, function (error, result) {
    send(error ? '' : result.accessToken);
  });
}

function load(id) {
  withManagementToken('read:current_user', function (accessToken) {
    $.ajax({
      url: 'https://' + DOMAIN + '/api/v2/users/' + id,
      headers: { Authorization: 'Bearer ' + accessToken }
    }).done(console.log).fail(console.error);
  });
}

function enrollments(id) {
  withManagementToken('read:current_user', function (accessToken) {
    $.ajax({
      url: 'https://' + DOMAIN + '/api/v2/users/' + id + '/enrollments',
      headers: { Authorization: 'Bearer ' + accessToken },
      success: console.log,
      error: console.error
    });
  });
}
