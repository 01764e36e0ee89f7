import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('jwt', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});
