import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
webAuth.parseHash((error, result) => {
  sessionStorage.setItem('jwt', result.idToken);
  sessionStorage.setItem('access_token', result.accessToken);
});

export const readToken = () => sessionStorage.getItem('jwt');
