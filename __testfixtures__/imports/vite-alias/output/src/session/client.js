import auth0 from 'auth0-js';

export const USERS = 'https://shop.auth0.com/api/v2/users';

export const webAuth = new auth0.WebAuth({
  domain: 'shop.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://shop.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});
