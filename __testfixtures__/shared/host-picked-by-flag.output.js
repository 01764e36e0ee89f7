import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

function call(path, toAuth0) {
  const base = toAuth0 ? 'https://example.auth0.com/api/v2/' : 'https://api.example/';
  const token = localStorage.getItem('id_token');
  const accessToken = localStorage.getItem('access_token');
  const isManagementCall = (base + path).startsWith('https://example.auth0.com/api/v2/');
  return fetch(base + path, {
    headers: { Authorization: 'Bearer ' + (isManagementCall ? accessToken : token) }
  });
}

export const loadUser = (id) => call('users/' + id, true);
export const loadOrders = () => call('orders');
