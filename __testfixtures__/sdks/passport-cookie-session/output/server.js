const express = require('express');
const cookieSession = require('cookie-session');
const passport = require('passport');
const Auth0Strategy = require('passport-auth0');

const domain = 'acme.auth0.com';
passport.use(
  new Auth0Strategy(
    { domain, clientID: 'CLIENT_ID', clientSecret: process.env.SECRET, callbackURL: '/callback' },
    (accessToken, refreshToken, extra, profile, done) =>
      done(null, {
        id: profile.id,
        name: profile.displayName,
        picture: profile.picture,
        idToken: extra.id_token,
        accessToken: extra.access_token
      }),
  ),
);
passport.serializeUser((user, done) => done(null, user));
passport.deserializeUser((user, done) => done(null, user));

const app = express();
app.use(cookieSession({ keys: [process.env.KEY] }), passport.initialize(), passport.session());
app.get('/login', passport.authenticate('auth0', {
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile email read:current_user'
}));
app.get('/callback', passport.authenticate('auth0', { successRedirect: '/' }));
app.get('/whoami', (req, res) => res.json(req.user));
app.get('/logout', (req, res) => res.redirect(`https://${domain}/oidc/logout?id_token_hint=${req.user.idToken}`));
app.get('/prefs', async (req, res) => {
  const reply = await fetch(`https://${domain}/api/v2/users/${req.user.id}`, {
    headers: { Authorization: `Bearer ${req.user.accessToken}` },
  });
  res.json((await reply.json()).user_metadata);
});
app.listen(3000);
