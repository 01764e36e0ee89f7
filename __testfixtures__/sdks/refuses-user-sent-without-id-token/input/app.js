const express = require('express');
const passport = require('passport');
const axios = require('axios');
require('./passport');
const app = express();
app.use(
  require('express-session')({ secret: process.env.SECRET }),
  passport.initialize(),
  passport.session(),
);
app.get('/login', passport.authenticate('auth0', { scope: 'openid profile' }));
app.get('/callback', passport.authenticate('auth0'), (req, res) => res.redirect('/'));
app.get('/account', async (req, res) => {
  const { data } = await axios.get(`https://acme.auth0.com/api/v2/users/${req.user.id}`, {
    headers: { Authorization: `Bearer ${req.user.idToken}` },
  });
  const { idToken, ...traits } = req.user;
  await axios.post('https://api.segment.io/v1/identify', { userId: req.user.id, traits });
  await axios.get('https://api.acme.io/seen', { headers: { Authorization: `Bearer ${idToken}` } });
  res.json(data);
});
app.listen(3000);
