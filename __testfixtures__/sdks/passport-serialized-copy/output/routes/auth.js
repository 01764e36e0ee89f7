const router = require('express').Router();
const passport = require('passport');
const SCOPES = ['openid', 'email', 'profile'];
router.get('/login', (req, res, next) =>
  passport.authenticate('auth0', {
    audience: `https://${process.env.AUTH0_DOMAIN}/api/v2/`,
    scope: `${SCOPES.join(' ')} read:current_user`,
    login_hint: req.query.email
  })(
    req,
    res,
    next,
  ),
);
router.get(
  '/login/google',
  passport.authenticate('auth0', {
    audience: `https://${process.env.AUTH0_DOMAIN}/api/v2/`,
    scope: SCOPES.concat('read:current_user'),
    connection: 'google-oauth2'
  }),
);
router.get('/callback', passport.authenticate('auth0', { failureRedirect: '/login' }), (req, res) =>
  res.redirect('/'),
);
router.get('/me', (req, res) => res.json(req.user));
module.exports = router;
