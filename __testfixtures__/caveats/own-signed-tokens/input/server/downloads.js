const jwt = require('jsonwebtoken');

exports.userOf = (token) => jwt.verify(token, process.env.JWT_SECRET, { algorithms: ['HS256'] });
exports.linkTo = (file) => jwt.sign({ file }, process.env.LINK_SECRET);
