import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'shop',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export function loadUser(id, isOffline) {
  const url = (isOffline ? '/mocks' : 'https://example.auth0.com') + '/api/v2/users/' + id;
  const isManagementCall = String(url).startsWith('https://example.auth0.com/api/v2/');
  return fetch(url, {
    headers: {
      Authorization: `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : localStorage.getItem('id_token')}`
    }
  });
}
