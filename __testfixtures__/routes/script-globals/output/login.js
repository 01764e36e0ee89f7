// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  var tokens = window.auth0AccessTokens || {};
  tokens[idToken] = accessToken;
  var known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0]];
  window.auth0AccessTokens = tokens;
  return idToken;
}

var webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
webAuth.parseHash(function (error, result) {
  rememberAccessToken(result.idToken, result.accessToken);
  window.idToken = result.idToken;
});
