const { getIdToken } = require('./session');

exports.loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${getIdToken()}` }
  });
exports.loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${getIdToken()}` }
  });
