var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' },
    responseType: 'token id_token'
  }
});

lock.on('authenticated', function (result) {
  var users = new auth0.Management({ domain: 'acme.auth0.com', token: result.accessToken });
  users.getUser(result.idTokenPayload.sub, show);
});
