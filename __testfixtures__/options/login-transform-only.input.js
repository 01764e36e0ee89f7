var webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token', scope: 'openid' });

webAuth.parseHash(function (error, result) {
  new auth0.Management({ domain: 'acme.auth0.com', token: result.idToken }).patchUserMetadata(id, {}, show);
});
