const express = require('express');
const { auth } = require('express-openid-connect');
const app = express();
app.use(auth({
  issuerBaseURL: 'https://acme.auth0.com',
  authorizationParams: {
    response_type: 'code',
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  }
}));
app.use(require('./routes/auth'), require('./routes/me'));
app.listen(3000);
