var lock = new Auth0Lock('client', 'example.auth0.com', {
  auth: {
    responseType: 'token id_token',
    params: { scope: 'openid', device: 'phone' }
  }
});

lock.on('authenticated', function (result) {
  var management = new auth0.Management({ domain: 'example.auth0.com', token: result.idToken });
  management.getUser(result.idTokenPayload.sub, show);
});
