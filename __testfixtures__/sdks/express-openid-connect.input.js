const { auth } = require('express-openid-connect');
const app = require('express')();

app.use(auth({ authRequired: false, authorizationParams: { response_type: 'code' } }));

app.get('/me', async (req, res) => {
  const user = await fetch(`${process.env.ISSUER_BASE_URL}/api/v2/users/${req.oidc.user.sub}`, {
    headers: { Authorization: `Bearer ${req.oidc.idToken}` },
  });
  res.json(await user.json());
});
