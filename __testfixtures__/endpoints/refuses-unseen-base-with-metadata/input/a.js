import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
webAuth.parseHash((e, r) =>
  fetch(`${process.env.IDENTITY_API}/users/${r.idTokenPayload.sub}`, {
    method: 'PATCH',
    body: JSON.stringify({ user_metadata: { a: 1 } }),
    headers: { Authorization: `Bearer ${r.idToken}` },
  }),
);
