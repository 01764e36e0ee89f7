var webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc' });

webAuth.parseHash(function (error, result) {
  new auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
