import auth0 from 'auth0-js';

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  const tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  tokens[idToken] = accessToken;
  const known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0]];
  localStorage.setItem('auth0_access_tokens', JSON.stringify(tokens));
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  const tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  return idToken.replace(/\S+$/, (token) => tokens[token] || token);
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'shop',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  localStorage.setItem('id_token', result.idToken);
});

class Client {
  constructor(base, getToken) {
    this.base = base;
    this.getToken = getToken;
  }

  get(path) {
    const isManagementCall = (this.base + path).startsWith('https://example.auth0.com/api/v2/');
    return fetch(this.base + path, {
      headers: { Authorization: `Bearer ${isManagementCall ? accessTokenFor(this.getToken()) : this.getToken()}` }
    });
  }
}

const management = new Client('https://example.auth0.com/api/v2', () => localStorage.getItem('id_token'));
const shop = new Client('https://api.example.com', () => localStorage.getItem('id_token'));

export const loadUser = (id) => management.get(`/users/${id}`);
export const loadOrders = () => shop.get('/orders');
