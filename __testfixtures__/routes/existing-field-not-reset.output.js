import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const session = {};
webAuth.parseHash((error, result) => {
  session.idToken = result.idToken;
  session.accessToken = result.accessToken;
});
export function signOut() {
  delete session.idToken;
  delete session.accessToken;
}
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${session.accessToken}` }
  });
