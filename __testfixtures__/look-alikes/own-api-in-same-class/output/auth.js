import auth0 from 'auth0-js';

export const domain = 'example.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'c',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile email read:current_user'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});
