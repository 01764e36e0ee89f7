window.addEventListener('load', function () {
  var card = document.getElementById('card');

  var webAuth = new auth0.WebAuth({
    domain: AUTH0_DOMAIN,
    clientID: AUTH0_CLIENT_ID,
    redirectUri: window.location.origin + '/callback',
    scope: 'openid',
    responseType: 'id_token'
  });

  document.getElementById('sign-in').onclick = function () {
    webAuth.authorize();
  };

  document.getElementById('sign-out').onclick = function () {
    webAuth.logout({ returnTo: window.location.origin });
  };

  webAuth.parseHash(function (err, authResult) {
    if (err || !authResult) {
      card.textContent = err ? err.errorDescription : 'Signed out';
      return;
    }
    window.location.hash = '';

    var management = new auth0.Management({
      domain: AUTH0_DOMAIN,
      token: authResult.idToken
    });
    management.getUser(authResult.idTokenPayload.sub, function (err, user) {
      card.textContent = err ? 'No profile' : user.email + ' is on the ' + user.app_metadata.plan + ' plan';
    });
  });
});
