import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  sessionStorage.setItem('id_token', result.idToken);
  sessionStorage.setItem('access_token', result.accessToken);
});
const readToken = async () => sessionStorage.getItem('id_token');
const readAccessToken = async () => sessionStorage.getItem('access_token');

export async function loadUser(findUserId) {
  const [token, userId, accessToken] = await Promise.all([readToken(), findUserId(), readAccessToken()]);
  await fetch('/api/orders', {
    headers: { Authorization: `Bearer ${token}` }
  });
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
}
