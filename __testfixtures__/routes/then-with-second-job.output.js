import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const renew = () =>
  new Promise((resolve) => webAuth.checkSession({}, (error, result) => resolve(result)));

export function loadUser(userId) {
  return renew()
    .then((result) => {
      const token = result.idToken;
      const accessToken = result.accessToken;
      localStorage.setItem('id_token', token);
      return accessToken;
    })
    .then((token) => {
      return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${token}` }
      });
    });
}
