const axios = require('axios');
const app = require('express')();

app.get('/callback', async (req, res) => {
  const { data } = await axios.post(`https://${process.env.AUTH0_DOMAIN}/oauth/token`, {
    grant_type: 'authorization_code',
    code: req.query.code,
  });
  const user = await axios.get(`https://${process.env.AUTH0_DOMAIN}/api/v2/users/${req.query.id}`, {
    headers: { Authorization: `Bearer ${data.access_token}` },
  });
  res.json(user.data);
});
