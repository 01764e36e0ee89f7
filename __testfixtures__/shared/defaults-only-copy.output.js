import axios from 'axios';
import auth0 from 'auth0-js';

let accessTokens = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  const known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0]];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token);
}

function forgetAccessTokens() {
  accessTokens = {};
}

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'c',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});
function setAuthToken(token) {
  if (token) {
    axios.defaults.headers.common['Authorization'] = `Bearer ${token}`;
  } else {
    delete axios.defaults.headers.common['Authorization'];
  }
}
webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  setAuthToken(result.idToken);
});
export const logout = () => {
  forgetAccessTokens();
  return setAuthToken(null);
};
export const load = (id) => axios.get(`https://acme.auth0.com/api/v2/users/${id}`, {
  headers: { Authorization: accessTokenFor(axios.defaults.headers.common['Authorization']) }
});
export const orders = () => axios.get('/orders');
