import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

webAuth.parseHash((error, result) => {
  const tokens = { idToken: result.idToken };
  localStorage.setItem('session', JSON.stringify({ ...tokens, since: Date.now() }));
});

export function loadUser(userId) {
  const { idToken = '', since } = JSON.parse(localStorage.getItem('session') || '{}');
  console.log(since, idToken.length);
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken}` }
  });
}
