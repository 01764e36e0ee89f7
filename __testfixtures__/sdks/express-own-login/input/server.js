const express = require('express');
const axios = require('axios');
const { auth, requiresAuth } = require('express-openid-connect');
const app = express();
app.use(auth({
  issuerBaseURL: 'https://acme.auth0.com',
  clientSecret: process.env.CLIENT_SECRET,
  authorizationParams: { response_type: 'code', scope: 'openid profile email' },
}));
app.get('/signup', (req, res) => res.oidc.login({ authorizationParams: { screen_hint: 'signup', scope: 'openid email' } }));
app.use(require('./routes'));
