import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

webAuth.parseHash((error, result) => {
  sessionStorage.setItem('id_token', result.idToken);
});
const readToken = async () => sessionStorage.getItem('id_token');

export async function loadUser(findUserId) {
  const [token, userId] = await Promise.all([readToken(), findUserId()]);
  await fetch('/api/orders', {
    headers: { Authorization: `Bearer ${token}` }
  });
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${token}` }
  });
}
