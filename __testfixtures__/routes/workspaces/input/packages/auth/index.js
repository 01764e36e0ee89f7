import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export let idToken = null;
webAuth.parseHash((error, result) => {
  idToken = result.idToken;
});
