import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const session = {};
webAuth.parseHash((error, result) => {
  session.idToken = result.idToken;
  session.accessToken = result.accessToken;
});
export function signOut() {
  delete session.idToken;
}
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${session.idToken}` }
  });
