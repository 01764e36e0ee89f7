import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', audience: 'https://api.example.com', responseType: 'token' });

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: 'example.auth0.com', token: result.accessToken }).getUser('me', show);
});
