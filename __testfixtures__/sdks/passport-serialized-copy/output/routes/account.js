const router = require('express').Router();
const got = require('got');
const bearer = (req) => ({ authorization: `Bearer ${req.user.jwt}` });
router.get('/account', async (req, res) => {
  const [user, invoices] = await Promise.all([
    got(`https://${process.env.AUTH0_DOMAIN}/api/v2/users/${req.user.id}`, {
      headers: { authorization: `Bearer ${req.user.accessToken}` },
    }).json(),
    got(`${process.env.BILLING_URL}/invoices`, { headers: bearer(req) }).json(),
  ]);
  res.render('account', { user, invoices });
});
module.exports = router;
