const passport = require('passport');
const Auth0Strategy = require('passport-auth0');
passport.use(
  new Auth0Strategy(
    {
      domain: 'acme.auth0.com',
      clientID: 'abc',
      clientSecret: process.env.SECRET,
      callbackURL: '/callback',
    },
    (accessToken, refreshToken, extra, profile, done) =>
      done(null, { id: profile.id, name: profile.displayName, idToken: extra.id_token }),
  ),
);
passport.serializeUser(({ id, idToken }, done) => done(null, { id, idToken }));
passport.deserializeUser((u, done) => done(null, u));
