import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const bearer = (token) => ({ Authorization: `Bearer ${token}` });

webAuth.parseHash((error, { idToken, idTokenPayload }) => {
  fetch('/api/orders', { headers: bearer(idToken) });
  fetch(`https://example.auth0.com/api/v2/users/${idTokenPayload.sub}`, { headers: bearer(idToken) });
});
