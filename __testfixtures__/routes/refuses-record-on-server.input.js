const express = require('express');

async function signIn(username, password) {
  const response = await fetch('https://acme.auth0.com/oauth/token', {
    method: 'POST',
    body: JSON.stringify({ grant_type: 'password', client_id: 'abc', username, password, scope: 'openid' }),
  });
  const body = await response.json();
  return body.id_token;
}

express().post('/login', async (req, res) => {
  const token = await signIn(req.body.username, req.body.password);
  const user = await fetch(`https://acme.auth0.com/api/v2/users/${req.body.id}`, {
    headers: { Authorization: `Bearer ${token}` },
  });
  res.json({ token, user: await user.json() });
});
