const express = require('express');
const { auth } = require('express-openid-connect');
const config = require('./config');
const users = require('./users');
const app = express();
app.use(auth(config.oidc));
app.use(async (req, res, next) => {
  if (req.oidc.isAuthenticated() && req.oidc.idTokenClaims.exp * 1000 < Date.now()) await req.oidc.accessToken.refresh();
  res.locals.token = req.oidc.idToken;
  res.locals.accessToken = req.oidc.accessToken?.access_token;
  next();
});
app.get('/step-up', (req, res) => res.oidc.login({ returnTo: '/me', authorizationParams: { scope: 'openid profile email read:current_user', prompt: 'login' } }));
app.get('/me', async (req, res) => res.json({ me: await users.get(req.oidc.user.sub, res.locals.accessToken), bills: await users.bills(res.locals.token) }));
app.listen(3000);
