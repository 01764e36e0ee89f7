var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: { params: { scope: 'openid user_metadata update:current_user_metadata read:current_user' }, audience: 'https://acme.auth0.com/api/v2/', responseType: 'token id_token' }
});

lock.on('authorization_error', showError);

// With an audience Auth0 gives standard claims only. The rest is in the Management API.
function withFullProfile(lock, origin, listener) {
  var fail = lock.emit.bind(lock, 'authorization_error');
  return function (result) {
    var claims = result.idTokenPayload;
    var request = new XMLHttpRequest();
    request.open('GET', origin + '/api/v2/users/' + encodeURIComponent(claims.sub));
    request.setRequestHeader('Authorization', 'Bearer ' + result.accessToken);
    request.onloadend = function () {
      if (request.status !== 200) return fail(new Error('Could not load the profile: ' + request.status));
      var user = JSON.parse(request.responseText);
      for (var key in user) claims[key] = user[key];
      listener(result);
    };
    request.send();
  };
}

lock.on('authenticated', withFullProfile(lock, 'https://acme.auth0.com', function (result) {
  applyTheme(result.idTokenPayload.user_metadata.theme);
  var users = new auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken });
  users.patchUserMetadata(result.idTokenPayload.sub, { seen: true }, show);
}));
