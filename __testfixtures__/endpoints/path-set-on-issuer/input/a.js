import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
webAuth.parseHash((e, r) => {
  const u = new URL(r.idTokenPayload.iss);
  u.pathname = ['api', 'v2', 'users', r.idTokenPayload.sub].join('/');
  fetch(u, { headers: { Authorization: `Bearer ${r.idToken}` } });
});
