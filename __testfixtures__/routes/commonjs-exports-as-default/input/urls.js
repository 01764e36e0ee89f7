exports.userUrl = (id) => `https://example.auth0.com/api/v2/users/${id}`;
