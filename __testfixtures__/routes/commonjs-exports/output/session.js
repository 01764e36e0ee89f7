const auth0 = require('auth0-js');

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
let idToken = null;
let accessToken = null;

webAuth.parseHash((error, result) => {
  idToken = result.idToken;
  accessToken = result.accessToken;
});

/** The ID token of whoever is signed in. */
function getIdToken() {
  // The ID token is null until the callback has run.
  return idToken;
}

function getAccessToken() {
  // The access token is null until the callback has run.
  return accessToken;
}

exports.signOut = () => {
  idToken = null;
  accessToken = null;
};
exports.getIdToken = getIdToken;
exports.getAccessToken = getAccessToken;
