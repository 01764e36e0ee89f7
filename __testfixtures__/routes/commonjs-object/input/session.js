const auth0 = require('auth0-js');

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});
webAuth.parseHash((error, result) => {
  sessionStorage.setItem('id_token', result.idToken);
});

const getIdToken = () => sessionStorage.getItem('id_token');

module.exports = { getIdToken };
