var webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid update:current_user_metadata'
});

webAuth.parseHash(function (error, result) {
  new auth0.Management({ domain: 'acme.auth0.com', token: result.idToken }).patchUserMetadata(id, {}, show);
});
