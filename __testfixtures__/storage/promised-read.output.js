import localforage from 'localforage';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  localforage.setItem('access_token', result.accessToken);
  localforage.setItem('id_token', result.idToken).then(() => location.assign('/'));
});

export function load(userId) {
  Promise.all([localforage.getItem('id_token'), localforage.getItem('access_token')]).then(([token, accessToken]) => {
    fetch('/api/orders', {
      headers: { Authorization: `Bearer ${token}` }
    });
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
  });
}
