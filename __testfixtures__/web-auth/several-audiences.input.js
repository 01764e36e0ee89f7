var webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  audience: ['https://acme.auth0.com/api/v2/', 'https://orders.example.com'],
  responseType: 'token id_token'
});

webAuth.parseHash(function (error, result) {
  new auth0.Management({ domain: 'acme.auth0.com', token: result.idToken }).getUser(id, show);
});
