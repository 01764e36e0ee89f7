const router = require('express').Router();
const passport = require('passport');
const SCOPES = ['openid', 'email', 'profile'];
router.get('/login', (req, res, next) =>
  passport.authenticate('auth0', { scope: SCOPES.join(' '), login_hint: req.query.email })(
    req,
    res,
    next,
  ),
);
router.get(
  '/login/google',
  passport.authenticate('auth0', { scope: SCOPES, connection: 'google-oauth2' }),
);
router.get('/callback', passport.authenticate('auth0', { failureRedirect: '/login' }), (req, res) =>
  res.redirect('/'),
);
router.get('/me', (req, res) => res.json(req.user));
module.exports = router;
