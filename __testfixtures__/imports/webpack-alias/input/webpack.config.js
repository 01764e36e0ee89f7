const path = require('path');

module.exports = { resolve: { alias: { Session: path.resolve(__dirname, 'src/client.js') } } };
