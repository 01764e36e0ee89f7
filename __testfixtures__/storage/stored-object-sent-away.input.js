import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('session', JSON.stringify({ idToken: result.idToken }));
});

export const backUp = () =>
  fetch('https://backup.example.com/sessions', { method: 'POST', body: localStorage.getItem('session') });
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${JSON.parse(localStorage.getItem('session')).idToken}` }
  });
