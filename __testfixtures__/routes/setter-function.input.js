import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

let token;
function setToken(value) {
  token = value;
}

webAuth.parseHash((error, result) => setToken(result.idToken));
export const renew = () => webAuth.checkSession({}, (error, result) => setToken(result.idToken));
export const signOut = () => setToken(null);

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${token}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${token}` }
  });
