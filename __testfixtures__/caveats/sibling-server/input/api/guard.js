const jwt = require('jsonwebtoken');

module.exports = (token) => jwt.verify(token, process.env.AUTH0_CLIENT_SECRET);
