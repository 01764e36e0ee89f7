import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'notes',
  redirectUri: 'https://app.example.com/callback',
  responseType: 'id_token',
  scope: 'openid email'
});
