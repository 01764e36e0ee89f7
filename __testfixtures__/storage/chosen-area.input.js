import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const storage = location.search.includes('remember') ? localStorage : sessionStorage;
function saveToken(token) {
  token ? storage.setItem('id_token', token) : storage.removeItem('id_token');
}
webAuth.parseHash((error, result) => saveToken(result.idToken));
export const signOut = () => saveToken();
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${storage.getItem('id_token')}` }
  });
