var client = new window.auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token' });

client.checkSession({}, function (error, result) {
  var users = new window.auth0.Management({ domain: 'acme.auth0.com', token: result.idToken });
  users.getUser(result.idTokenPayload.sub, show);
});
