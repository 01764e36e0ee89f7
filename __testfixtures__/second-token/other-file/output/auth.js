const auth0 = require('auth0-js');

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
});

webAuth.parseHash((error, result) => {
  sessionStorage.setItem('id_token', result.idToken);
});

module.exports = { getIdToken: () => sessionStorage.getItem('id_token'), webAuth };
