const passport = require('passport');
const Auth0Strategy = require('passport-auth0');
const axios = require('axios');
const app = require('express')();

passport.use(
  new Auth0Strategy(
    { domain: process.env.AUTH0_DOMAIN, clientID: 'abc', callbackURL: '/signed-in' },
    (accessToken, refreshToken, extraParams, profile, done) =>
      axios
        .get(`https://${process.env.AUTH0_DOMAIN}/api/v2/users/${profile.id}`, {
          headers: { Authorization: `Bearer ${extraParams.access_token}` },
        })
        .then(({ data }) => done(null, data), done),
  ),
);

app.get('/login', passport.authenticate('auth0', {
  audience: `https://${process.env.AUTH0_DOMAIN}/api/v2/`,
  scope: 'openid email read:current_user'
}));
app.get('/signed-in', passport.authenticate('auth0', { failureRedirect: '/login' }), (req, res) => res.redirect('/'));
app.post('/admin', passport.authenticate('local'));
