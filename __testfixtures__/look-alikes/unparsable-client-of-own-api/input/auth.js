import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', clientID: 'c', responseType: 'id_token', scope: 'openid' });

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
});
