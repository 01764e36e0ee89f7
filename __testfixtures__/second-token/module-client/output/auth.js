import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
});

let session;

webAuth.parseHash((error, result) => {
  session = result;
});

export const getIdToken = () => session.idToken;
