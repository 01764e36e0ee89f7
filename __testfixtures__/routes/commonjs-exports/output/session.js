const auth0 = require('auth0-js');
const { forgetAccessTokens, rememberAccessToken } = require('./access-tokens');

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
let idToken = null;

webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  idToken = result.idToken;
});

/** The ID token of whoever is signed in. */
function getIdToken() {
  // The ID token is null until the callback has run.
  return idToken;
}

exports.signOut = () => {
  forgetAccessTokens();
  idToken = null;
};
exports.getIdToken = getIdToken;
