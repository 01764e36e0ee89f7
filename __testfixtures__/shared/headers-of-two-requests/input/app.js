import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
});
const BASE = process.env.API_BASE;
wa.parseHash(async (e, r) => {
  const headers = { Authorization: 'Bearer ' + r.idToken };
  fetch(`${r.idTokenPayload.iss}api/v2/users/${r.idTokenPayload.sub}`, { headers });
  fetch(`${BASE}api/v2/orders`, { headers });
});
