import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  const session = {
    id_token: result.idToken,
    access_token: result.accessToken,
    expires_in: result.expiresIn
  };
  Object.keys(session).forEach((key) => localStorage.setItem(key, session[key]));
});
export function signOut() {
  localStorage.clear();
}
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
  });
