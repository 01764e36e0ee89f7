import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'acme.eu.auth0.com',
  clientID: 'a',
  responseType: 'token id_token',
  audience: 'https://acme.eu.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
