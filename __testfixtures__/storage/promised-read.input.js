import localforage from 'localforage';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

webAuth.parseHash((error, result) => {
  localforage.setItem('id_token', result.idToken).then(() => location.assign('/'));
});

export function load(userId) {
  localforage.getItem('id_token').then(token => {
    fetch('/api/orders', {
      headers: { Authorization: `Bearer ${token}` }
    });
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${token}` }
    });
  });
}
