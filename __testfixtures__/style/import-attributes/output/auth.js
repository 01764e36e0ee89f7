import auth0 from 'auth0-js';

export let idToken;
export let accessToken;

const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', responseType: 'token id_token', audience: 'https://example.auth0.com/api/v2/', scope: 'openid profile email read:current_user' });
webAuth.parseHash((error, result) => {
  idToken = result.idToken;
  accessToken = result.accessToken;
});
