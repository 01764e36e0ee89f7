import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});
webAuth.parseHash((error, result) => sessionStorage.setItem('jwt', result.idToken));

export const readToken = () => sessionStorage.getItem('jwt');
