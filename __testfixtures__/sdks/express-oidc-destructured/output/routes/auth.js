const router = require('express').Router();
router.get('/signup', (req, res) => res.oidc.login({ authorizationParams: { screen_hint: 'signup', scope: 'openid profile email phone read:current_user' } }));
module.exports = router;
