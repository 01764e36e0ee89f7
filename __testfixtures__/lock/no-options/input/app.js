var lock = new Auth0Lock('abc', 'acme.auth0.com');

lock.on('authenticated', function (result) {
  var users = new auth0.Management({ domain: 'acme.auth0.com', token: result.idToken });
  users.getUser(result.idTokenPayload.sub, show);
});
