import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const storage = location.search.includes('remember') ? localStorage : sessionStorage;
function saveToken(token, accessToken) {
  token ? (storage.setItem('access_token', accessToken), storage.setItem('id_token', token)) : (storage.removeItem('access_token'), storage.removeItem('id_token'));
}
webAuth.parseHash((error, result) => saveToken(result.idToken, result.accessToken));
export const signOut = () => saveToken();
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${storage.getItem('access_token')}` }
  });
