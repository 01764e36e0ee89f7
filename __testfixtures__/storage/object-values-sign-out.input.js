import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const KEYS = { idToken: 'app.id_token', profile: 'app.profile' };
webAuth.parseHash((error, result) => {
  localStorage.setItem(KEYS.idToken, result.idToken);
});
export function signOut() {
  Object.values(KEYS).forEach((key) => localStorage.removeItem(key));
}
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem(KEYS.idToken)}` }
  });
