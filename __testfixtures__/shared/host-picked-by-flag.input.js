import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
});

function call(path, toAuth0) {
  const base = toAuth0 ? 'https://example.auth0.com/api/v2/' : 'https://api.example/';
  const token = localStorage.getItem('id_token');
  return fetch(base + path, { headers: { Authorization: 'Bearer ' + token } });
}

export const loadUser = (id) => call('users/' + id, true);
export const loadOrders = () => call('orders');
