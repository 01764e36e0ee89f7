import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const KEYS = { idToken: 'app.id_token', accessToken: 'app.access_token', profile: 'app.profile' };
webAuth.parseHash((error, result) => {
  localStorage.setItem(KEYS.idToken, result.idToken);
  localStorage.setItem(KEYS.accessToken, result.accessToken);
});
export function signOut() {
  Object.values(KEYS).forEach((key) => localStorage.removeItem(key));
}
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem(KEYS.accessToken)}` }
  });
