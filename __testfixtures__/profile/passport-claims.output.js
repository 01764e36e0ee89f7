const passport = require('passport');
const { Strategy } = require('passport-auth0');
const app = require('express')();

const domain = 'acme.auth0.com';

passport.use(
  new Strategy({ domain, callbackURL: '/callback' }, async (accessToken, refreshToken, extra, profile, done) => {
    const headers = { Authorization: `Bearer ${extra.access_token}` };
    await fetch(`https://${domain}/api/v2/users/${profile._json.sub}/enrollments`, { headers });
    done(null, { id: profile.user_id, name: profile.displayName });
  }),
);

app.get('/login', passport.authenticate('auth0', {
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user profile'
}));
