import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

webAuth.parseHash((error, result) => {
  const session = { id_token: result.idToken, expires_in: result.expiresIn };
  Object.keys(session).forEach((key) => localStorage.setItem(key, session[key]));
});
export function signOut() {
  localStorage.clear();
}
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` }
  });
