const { getIdToken } = require('./session');

exports.loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${sessionStorage.getItem('access_token')}` }
  });
