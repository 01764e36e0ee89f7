import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

let idToken;
function remember(token) {
  idToken = token;
}
webAuth.parseHash((error, result) => remember(result.idToken));

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
