import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export let idToken = null;
export let accessToken = null;
webAuth.parseHash((error, result) => {
  idToken = result.idToken;
  accessToken = result.accessToken;
});
