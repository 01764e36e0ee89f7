import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export const loadUser = (id) =>
  fetch('https://example.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') }
  });

webAuth.parseHash((error, result) => {
  if (result.scope && result.scope !== 'openid') throw new Error('Unexpected scope');
  if (result.accessToken) console.warn('Signed in by the old page');
  if (result.accessToken || result.idToken) {
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
  }
});
