const express = require('express');
const session = require('express-session');
const passport = require('passport');
const Auth0Strategy = require('passport-auth0');

const DOMAIN = 'example.auth0.com';

passport.use(
  new Auth0Strategy(
    {
      domain: DOMAIN,
      clientID: 'library',
      clientSecret: 'not-a-secret',
      callbackURL: 'https://app.example.com/callback',
    },
    (accessToken, refreshToken, extraParams, profile, done) => {
      done(null, { id: profile.id, name: profile.displayName, idToken: extraParams.id_token });
    },
  ),
);
passport.serializeUser((user, done) => done(null, user));
passport.deserializeUser((user, done) => done(null, user));

function page(text) {
  return `<!DOCTYPE html>
    <form action="/login" method="post"><button id="sign-in">Sign in</button></form>
    <form action="/logout" method="post"><button id="sign-out">Sign out</button></form>
    <form action="/dark" method="post"><button id="dark">Dark theme</button></form>
    <main>${text}</main>`;
}

const app = express();
app.use(session({ secret: 'not-a-secret', resave: false, saveUninitialized: false }));
app.use(passport.initialize());
app.use(passport.session());

app.get('/', (req, res) => {
  res.send(page(req.user ? `Signed in as ${req.user.name}` : 'Signed out'));
});

app.post('/login', passport.authenticate('auth0', { scope: 'openid profile' }));

app.get('/callback', passport.authenticate('auth0'), (req, res) => res.redirect('/'));

app.post('/logout', (req, res) => {
  req.logout();
  res.redirect('/');
});

app.post('/dark', async (req, res) => {
  const response = await fetch(`https://${DOMAIN}/api/v2/users/${req.user.id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${req.user.idToken}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ user_metadata: { theme: 'dark' } }),
  });
  const user = await response.json();
  res.send(page(response.ok ? `Theme: ${user.user_metadata.theme}` : 'Not saved'));
});

app.listen(3000);
