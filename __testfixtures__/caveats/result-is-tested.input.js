import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export const loadUser = (id) =>
  fetch('https://example.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }
  });

webAuth.parseHash((error, result) => {
  if (result.scope && result.scope !== 'openid') throw new Error('Unexpected scope');
  if (result.accessToken) console.warn('Signed in by the old page');
  if (result.accessToken || result.idToken) localStorage.setItem('id_token', result.idToken);
});
