var webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc' });

webAuth.client.loginWithResourceOwner({ connection: 'users', username: name, password: secret }, function (error, result) {
  new auth0.Management({ domain: 'acme.auth0.com', token: result.idToken }).getUser(id, show);
});
