exports.getUser = (id, token) => fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } }).then((r) => r.json());
