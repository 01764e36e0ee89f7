const urlJoin = require('url-join');

module.exports = (id, token) =>
  fetch(urlJoin('https://example.auth0.com', 'api', 'v2', 'users', id), {
    headers: { Authorization: `Bearer ${token}` }
  });
