const express = require('express');
const passport = require('passport');
require('./config/passport');
const app = express();
app.use(
  require('express-session')({ secret: process.env.SECRET }),
  passport.initialize(),
  passport.session(),
);
app.use(require('./routes/auth'), require('./routes/account'));
app.listen(3000);
