const auth0 = require('auth0-js');
const wa = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'token id_token', audience: 'https://acme.auth0.com/api/v2/', scope: 'openid profile email read:current_user update:current_user_metadata' });
let jwt;
let accessToken;
wa.parseHash((e, r) => {
  jwt = r.idToken;
  accessToken = r.accessToken;
});
module.exports = {
  getAuthConfig() {
    const headers = { Accept: 'application/json' };
    if (jwt) headers.Authorization = `Bearer ${jwt}`;
    return { headers };
  },
  getManagementConfig() {
    const headers = { Accept: 'application/json' };
    if (jwt) headers.Authorization = `Bearer ${accessToken}`;
    return { headers };
  },
  logout() {
    jwt = undefined;
    accessToken = undefined;
  },
};
