const express = require('express');
const { auth } = require('express-openid-connect');
const app = express();
app.use(auth({ issuerBaseURL: 'https://acme.auth0.com', authorizationParams: { response_type: 'code', scope: 'openid profile email' } }));
app.use(require('./routes/auth'), require('./routes/me'));
app.listen(3000);
