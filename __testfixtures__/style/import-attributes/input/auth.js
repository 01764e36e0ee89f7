import auth0 from 'auth0-js';

export let idToken;

const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', responseType: 'id_token' });
webAuth.parseHash((error, result) => {
  idToken = result.idToken;
});
