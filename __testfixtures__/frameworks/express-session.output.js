const express = require('express');
const axios = require('axios');

const app = express();
app.post('/login', async (req, res) => {
  const { data } = await axios.post('https://example.auth0.com/oauth/token', {
    grant_type: 'password',
    audience: 'https://example.auth0.com/api/v2/',
    scope: 'openid read:current_user',
    username: req.body.username,
    password: req.body.password
  });
  req.session.idToken = data.id_token;
  req.session.accessToken = data.access_token;
  res.end();
});
app.post('/logout', (req, res) => {
  req.session.idToken = null;
  req.session.accessToken = null;
  res.end();
});
app.get('/me', (req, res) => {
  const { userId, accessToken } = req.session;
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
});
