import auth0 from 'auth0-js';

export const domain = 'example.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'c', responseType: 'id_token' });

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
});
