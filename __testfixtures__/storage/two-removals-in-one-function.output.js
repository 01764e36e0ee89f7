import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});
webAuth.parseHash((error, result) => {
  localStorage.id_token = result.idToken;
  localStorage.access_token = result.accessToken;
});
export function renew() {
  webAuth.checkSession({}, (error, result) => result && (
    localStorage.access_token = result.accessToken,
    localStorage.id_token = result.idToken
  ));
}
export function signOut(everywhere) {
  if (everywhere) {
    delete localStorage.id_token;
    delete localStorage.access_token;
  } else {
    delete localStorage.id_token;
    delete localStorage.access_token;
  }
}
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${localStorage.access_token}` }
  });
