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

const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});
function signIn(cb) {
  wa.parseHash(function (err, r) {
    if (err) return cb(err);
    rememberAccessToken(r.idToken, r.accessToken);
    cb(null, r.idToken, r.idTokenPayload);
  });
}
function load(token, id) {
  return fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + accessTokenFor(token) },
  });
}
signIn(function (err, token, user) {
  if (err) return;
  load(token, user.sub);
  fetch('/x', { headers: { Authorization: 'Bearer ' + token } });
});
