const router = require('express').Router();
const axios = require('axios');
router.get('/me', async (req, res) => {
  const { idToken, user } = req.oidc;
  const { data } = await axios.get(`https://acme.auth0.com/api/v2/users/${user.sub}`, { headers: { Authorization: `Bearer ${idToken}` } });
  await axios.get('https://api.acme.test/seen', { headers: { Authorization: `Bearer ${idToken}` } });
  res.json(data);
});
module.exports = router;
