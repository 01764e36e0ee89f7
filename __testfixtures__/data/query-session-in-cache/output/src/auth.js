import auth0 from 'auth0-js';

export const DOMAIN = 'example.auth0.com';
const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user delete:current_user_device_credentials'
});

export const checkSession = () =>
  new Promise((resolve, reject) => {
    webAuth.checkSession({}, (error, result) => (error ? reject(error) : resolve(result)));
  });
