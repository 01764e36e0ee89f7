var Alt = require('alt');
module.exports = new Alt();
