const auth0 = require('auth0-js');

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
webAuth.parseHash((error, result) => {
  sessionStorage.setItem('id_token', result.idToken);
  sessionStorage.setItem('access_token', result.accessToken);
});

const getIdToken = () => sessionStorage.getItem('id_token');

module.exports = { getIdToken };
