import auth0 from 'auth0-js';

export const SCOPES = ['openid'];
const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/'
});

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: 'example.auth0.com', token: result.accessToken }).getUser('me', show);
});

export const signIn = () => webAuth.authorize({ scope: SCOPES.concat('read:current_user') });
