const got = require('got');
const { issuer } = require('./config');
const bearer = (t) => ({ headers: { authorization: `Bearer ${t}` } });
exports.get = (id, token) => got(`${issuer}/api/v2/users/${id}`, bearer(token)).json();
exports.bills = (token) => got('https://billing.acme.test/bills', bearer(token)).json();
