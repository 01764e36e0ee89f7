import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

let token;
let accessToken;
function setToken(value, newAccessToken) {
  token = value;
  accessToken = newAccessToken;
}

webAuth.parseHash((error, result) => setToken(result.idToken, result.accessToken));
export const renew = () => webAuth.checkSession({}, (error, result) => setToken(result.idToken, result.accessToken));
export const signOut = () => setToken(null, null);

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${token}` }
  });
