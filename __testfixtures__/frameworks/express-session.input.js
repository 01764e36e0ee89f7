const express = require('express');
const axios = require('axios');

const app = express();
app.post('/login', async (req, res) => {
  const { data } = await axios.post('https://example.auth0.com/oauth/token', {
    grant_type: 'password',
    scope: 'openid',
    username: req.body.username,
    password: req.body.password
  });
  req.session.idToken = data.id_token;
  res.end();
});
app.post('/logout', (req, res) => {
  req.session.idToken = null;
  res.end();
});
app.get('/me', (req, res) => {
  const { userId, idToken } = req.session;
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken}` }
  });
});
