var webAuth = new auth0.WebAuth({ domain: 'login.example.com', clientID: 'abc', responseType: 'id_token' });

webAuth.parseHash(function (error, result) {
  new auth0.Management({ domain: 'login.example.com', token: result.idToken }).getUser(id, show);
});
