import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

document.querySelector('button').onclick = () => webAuth.authorize();
webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: 'example.auth0.com', token: result.accessToken }).getUser('me', show);
});
