const auth0 = require('auth0-js');

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});
let idToken = null;

webAuth.parseHash((error, result) => {
  idToken = result.idToken;
});

/** The ID token of whoever is signed in. */
function getIdToken() {
  // The ID token is null until the callback has run.
  return idToken;
}

exports.signOut = () => {
  idToken = null;
};
exports.getIdToken = getIdToken;
