const auth0 = require('auth0-js');
const { forgetAccessTokens, rememberAccessToken } = require('./access-tokens');
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user update:current_user_metadata'
});
let jwt;
wa.parseHash((e, r) => {
  rememberAccessToken(r.idToken, r.accessToken);
  jwt = r.idToken;
});
module.exports = {
  getAuthConfig() {
    const headers = { Accept: 'application/json' };
    if (jwt) headers.Authorization = `Bearer ${jwt}`;
    return { headers };
  },
  logout() {
    forgetAccessTokens();
    jwt = undefined;
  },
};
