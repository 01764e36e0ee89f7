import auth0 from 'auth0-js';

export const SCOPES = ['openid'];
const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', responseType: 'id_token' });

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: 'example.auth0.com', token: result.idToken }).getUser('me', show);
});

export const signIn = () => webAuth.authorize({ scope: SCOPES });
