import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'shop.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'id_token',
  scope: 'openid',
});

export const idToken = new Promise((resolve) => {
  webAuth.parseHash((error, result) => resolve(result.idToken));
});
