const { getIdToken } = require('./session');
const { accessTokenFor } = require('./access-tokens');

exports.loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(getIdToken())}` }
  });
exports.loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${getIdToken()}` }
  });
