const express = require('express');
const jwt = require('express-jwt');
const app = express();
const check = jwt({ secret: require('jwks-rsa').expressJwtSecret({ jwksUri: 'https://desk.auth0.com/.well-known/jwks.json' }), algorithms: ['RS256'], audience: process.env.AUTH0_CLIENT_ID });
app.get('/api/admin', check, (req, res) => {
  if (req.user.app_metadata.role !== 'admin') return res.sendStatus(403);
  res.json({ id: req.user.user_id });
});
app.listen(3001);
