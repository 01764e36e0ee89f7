import auth0 from 'auth0-js';

const accessTokens = {};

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

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
const staff = new auth0.WebAuth({
  domain: 'staff.auth0.com',
  clientID: 'S',
  responseType: 'token id_token',
  scope: 'openid',
});
const tokens = new Map();
webAuth.parseHash((e, r) => r && tokens.set('user', {
  jwt: rememberAccessToken(r.idToken, r.accessToken)
}));
staff.checkSession({}, (e, r) => r && tokens.set('staff', { jwt: r.idToken }));
export const me = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(tokens.get('user').jwt)}` },
  });
