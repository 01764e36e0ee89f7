const express = require('express');
const { auth } = require('express-openid-connect');
const { getUser } = require('./users');
const app = express();
app.use(auth({ issuerBaseURL: 'https://acme.auth0.com', authorizationParams: { response_type: 'code' } }));
app.get('/me', async ({ oidc: { user, idToken } }, res) => res.json(await getUser(user.sub, idToken)));
app.listen(3000);
