import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', responseType: 'id_token' });

document.querySelector('button').onclick = () => webAuth.authorize();
webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: 'example.auth0.com', token: result.idToken }).getUser('me', show);
});
