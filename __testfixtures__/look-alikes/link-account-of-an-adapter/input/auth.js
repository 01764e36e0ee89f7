import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('jwt', result.idToken);
});
