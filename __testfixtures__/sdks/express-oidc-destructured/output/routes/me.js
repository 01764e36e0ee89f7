const router = require('express').Router();
const axios = require('axios');
router.get('/me', async (req, res) => {
  const { idToken, accessToken, user } = req.oidc;
  const { data } = await axios.get(`https://acme.auth0.com/api/v2/users/${user.sub}`, { headers: { Authorization: `Bearer ${accessToken?.access_token}` } });
  await axios.get('https://api.acme.test/seen', { headers: { Authorization: `Bearer ${idToken}` } });
  res.json(data);
});
module.exports = router;
