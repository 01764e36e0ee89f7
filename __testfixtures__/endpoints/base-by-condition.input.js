import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'shop',
  responseType: 'token id_token',
  scope: 'openid'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
});

export function loadUser(id, isOffline) {
  const url = (isOffline ? '/mocks' : 'https://example.auth0.com') + '/api/v2/users/' + id;
  return fetch(url, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
}
