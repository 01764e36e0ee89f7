import auth0 from 'auth0-js';

export const DOMAIN = 'example.auth0.com';
const webAuth = new auth0.WebAuth({ domain: DOMAIN, clientID: 'abc', responseType: 'id_token', scope: 'openid' });

export const checkSession = () =>
  new Promise((resolve, reject) => {
    webAuth.checkSession({}, (error, result) => (error ? reject(error) : resolve(result)));
  });
