var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    params: { scope: 'openid user_metadata update:current_user_metadata read:current_user' },
    audience: 'https://acme.auth0.com/api/v2/',
    responseType: 'token id_token'
  }
});

lock.on('authorization_error', showError);

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function withFullProfile(lock, domain, listener) {
  return function (result) {
    var claims = result.idTokenPayload;
    var options = { domain: domain, token: result.accessToken };
    new auth0.Management(options).getUser(claims.sub, function (failure, user) {
      if (failure) return lock.emit('authorization_error', failure);
      for (var key in user) claims[key] = user[key];
      listener(result);
    });
  };
}

lock.on('authenticated', withFullProfile(lock, 'acme.auth0.com', function (result) {
  applyTheme(result.idTokenPayload.user_metadata.theme);
  var users = new auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken });
  users.patchUserMetadata(result.idTokenPayload.sub, { seen: true }, show);
}));
