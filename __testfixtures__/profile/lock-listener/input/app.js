var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: { params: { scope: 'openid user_metadata' } }
});

lock.on('authorization_error', showError);
lock.on('authenticated', function (result) {
  applyTheme(result.idTokenPayload.user_metadata.theme);
  var users = new auth0.Management({ domain: 'acme.auth0.com', token: result.idToken });
  users.patchUserMetadata(result.idTokenPayload.sub, { seen: true }, show);
});
