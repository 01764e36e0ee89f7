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
  clientID: 'c',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const account = { token: null };
Object.assign(account, JSON.parse(localStorage.getItem('saved')));

webAuth.parseHash((error, result) => {
  Object.assign(account, result && { token: rememberAccessToken(result.idToken, result.accessToken) });
  localStorage.setItem('saved', JSON.stringify(account));
});

const headers = () => ({ Authorization: `Bearer ${account.token}` });
export const loadOrders = () => fetch('https://api.example.com/orders', { headers: headers() });
export const loadUser = (id) => fetch(`https://example.auth0.com/api/v2/users/${id}`, {
  headers: { Authorization: `Bearer ${accessTokenFor(account.token)}` }
});
