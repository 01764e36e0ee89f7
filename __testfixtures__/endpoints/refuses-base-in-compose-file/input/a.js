import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
webAuth.parseHash((e, r) =>
  fetch(`${process.env.REACT_APP_IDENTITY_API}/users/${r.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${r.idToken}` },
  }),
);
