import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user',
});
const BASE = process.env.API_BASE;
wa.parseHash(async (e, r) => {
  const headers = { Authorization: 'Bearer ' + r.idToken };
  fetch(`${r.idTokenPayload.iss}api/v2/users/${r.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${r.accessToken}` }
  });
  fetch(`${BASE}api/v2/orders`, { headers });
});
