const { auth } = require('express-openid-connect');
const app = require('express')();

app.use(auth({
  authRequired: false,
  authorizationParams: {
    response_type: 'code',
    audience: `${process.env.ISSUER_BASE_URL}/api/v2/`,
    scope: 'openid profile email read:current_user'
  }
}));

app.get('/me', async (req, res) => {
  const user = await fetch(`${process.env.ISSUER_BASE_URL}/api/v2/users/${req.oidc.user.sub}`, {
    headers: { Authorization: `Bearer ${req.oidc.accessToken?.access_token}` },
  });
  res.json(await user.json());
});
