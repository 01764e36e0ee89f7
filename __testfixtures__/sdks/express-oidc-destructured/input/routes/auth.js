const router = require('express').Router();
router.get('/signup', (req, res) => res.oidc.login({ authorizationParams: { screen_hint: 'signup', scope: 'openid profile email phone' } }));
module.exports = router;
