import express from 'express';
import { checkJwt } from './jwt.js';

async function saveTheme(req, res) {
  const token = req.get('Authorization').split(' ')[1];
  await fetch(`https://example.auth0.com/api/v2/users/${req.auth.sub}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${token}` },
    body: JSON.stringify({ user_metadata: { theme: req.body } }),
  });
  res.end();
}

const router = express.Router();
router.put('/theme', checkJwt, saveTheme);
express().use('/api', router);
