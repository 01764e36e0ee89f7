const auth0 = require('auth0-js');
const wa = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'id_token' });
let jwt;
wa.parseHash((e, r) => {
  jwt = r.idToken;
});
module.exports = {
  getAuthConfig() {
    const headers = { Accept: 'application/json' };
    if (jwt) headers.Authorization = `Bearer ${jwt}`;
    return { headers };
  },
  logout() {
    jwt = undefined;
  },
};
