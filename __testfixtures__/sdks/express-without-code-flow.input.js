const { auth } = require('express-openid-connect');
const app = require('express')();

app.use(auth({ issuerBaseURL: 'https://acme.auth0.com' }));

app.get('/me', (req) =>
  fetch(`https://acme.auth0.com/api/v2/users/${req.oidc.user.sub}`, {
    headers: { Authorization: `Bearer ${req.oidc.idToken}` },
  }),
);
