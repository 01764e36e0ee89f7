const jwt = require('jsonwebtoken');

exports.invite = (email) => jwt.sign({ email }, process.env.INVITE_SECRET);
exports.accept = (token) => jwt.verify(token, process.env.INVITE_SECRET, { algorithms: ['HS256'] });
