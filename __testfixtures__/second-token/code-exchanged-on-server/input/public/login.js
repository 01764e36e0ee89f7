var webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  redirectUri: location.origin + '/callback',
  audience: 'https://api.acme.example',
  responseType: 'code'
});

webAuth.authorize();
