var lock = new Auth0Lock('client', 'example.auth0.com', {
  auth: {
    responseType: 'token id_token',
    params: { scope: 'openid read:current_user', device: 'phone' },
    audience: 'https://example.auth0.com/api/v2/'
  }
});

lock.on('authenticated', function (result) {
  var management = new auth0.Management({ domain: 'example.auth0.com', token: result.accessToken });
  management.getUser(result.idTokenPayload.sub, show);
});
