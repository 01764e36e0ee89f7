var alt = require('./alt');
module.exports = alt.generateActions('loggedIn', 'loggedOut', 'profileUpdated');
