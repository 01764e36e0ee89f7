const passport = require('passport');
const Auth0Strategy = require('passport-auth0');
passport.use(
  new Auth0Strategy(
    {
      domain: process.env.AUTH0_DOMAIN,
      clientID: process.env.AUTH0_CLIENT_ID,
      clientSecret: process.env.AUTH0_CLIENT_SECRET,
      callbackURL: '/callback',
    },
    (_at, _rt, extra, profile, done) =>
      done(null, { id: profile.id, name: profile.displayName, jwt: extra.id_token }),
  ),
);
passport.serializeUser((u, done) => done(null, { id: u.id, name: u.name, jwt: u.jwt }));
passport.deserializeUser((u, done) => done(null, u));
