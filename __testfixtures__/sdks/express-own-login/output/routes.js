const router = require('express').Router();
const axios = require('axios');
router.get('/me', async (req, res) => {
  const { data } = await axios.get(`https://acme.auth0.com/api/v2/users/${req.oidc.user.sub}`, { headers: { Authorization: `Bearer ${req.oidc.accessToken?.access_token}` } });
  res.json(data);
});
router.get('/products', async (req, res) => {
  const { token_type, access_token } = req.oidc.accessToken;
  const { data } = await axios.get('https://api.partner.io/products', { headers: { Authorization: `${token_type} ${access_token}` } });
  res.json(data);
});
module.exports = router;
