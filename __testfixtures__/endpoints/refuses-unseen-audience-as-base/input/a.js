import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
const { audience } = window.__CONFIG__;
webAuth.parseHash((e, r) =>
  fetch(audience + 'users/' + r.idTokenPayload.sub, {
    headers: { Authorization: `Bearer ${r.idToken}` },
  }),
);
