const axios = require('axios');
const auth = require('./auth');
exports.me = (id) => {
  const config = auth.getAuthConfig();
  return axios.get(`https://acme.auth0.com/api/v2/users/${id}`, config);
};
exports.save = (id, m) =>
  axios.patch(
    `https://acme.auth0.com/api/v2/users/${id}`,
    { user_metadata: m },
    auth.getAuthConfig(),
  );
exports.own = () => axios.get('/x', auth.getAuthConfig());
