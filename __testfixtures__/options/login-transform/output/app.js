var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  closable: false,
  auth: {
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' },
    responseType: 'token id_token'
  }
});
var webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token' });
