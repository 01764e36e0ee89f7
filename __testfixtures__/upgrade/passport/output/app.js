const passport = require('passport');
const Auth0Strategy = require('passport-auth0');

const options = { domain: 'acme.auth0.com', clientID: 'ID', callbackURL: '/callback' };
passport.use(
  new Auth0Strategy(options, (accessToken, refreshToken, extra, profile, done) => {
    fetch(`https://acme.auth0.com/api/v2/users/${profile.id}`, {
      headers: { Authorization: `Bearer ${extra.access_token}` },
    }).then(() => done(null, { id: profile.id }));
  }),
);

exports.login = passport.authenticate('auth0', {
  audience: `https://${options.domain}/api/v2/`,
  scope: 'openid read:current_user'
});
