const express = require('express');
const axios = require('axios');
const { auth, requiresAuth } = require('express-openid-connect');
const app = express();
app.use(auth({
  issuerBaseURL: 'https://acme.auth0.com',
  clientSecret: process.env.CLIENT_SECRET,
  authorizationParams: {
    response_type: 'code',
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  },
}));
app.get('/signup', (req, res) => res.oidc.login({ authorizationParams: { screen_hint: 'signup', scope: 'openid email read:current_user' } }));
app.use(require('./routes'));
