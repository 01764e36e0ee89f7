import auth0 from 'auth0-js';

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  const tokens = globalThis.auth0AccessTokens || {};
  tokens[idToken] = accessToken;
  const known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0]];
  globalThis.auth0AccessTokens = tokens;
  return idToken;
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export let idToken = null;
webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  idToken = result.idToken;
});
