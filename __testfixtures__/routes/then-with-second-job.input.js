import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const renew = () =>
  new Promise((resolve) => webAuth.checkSession({}, (error, result) => resolve(result)));

export function loadUser(userId) {
  return renew()
    .then((result) => {
      const token = result.idToken;
      localStorage.setItem('id_token', token);
      return token;
    })
    .then((token) => {
      return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${token}` }
      });
    });
}
