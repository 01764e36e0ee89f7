const axios = require('axios');
const auth = require('./auth');
const { accessTokenFor } = require('./access-tokens');
exports.me = (id) => {
  const config = auth.getAuthConfig();
  return axios.get(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: Object.assign({}, config.headers, {
      Authorization: accessTokenFor(config.headers.Authorization)
    })
  });
};
exports.save = (id, m) =>
  axios.patch(
    `https://acme.auth0.com/api/v2/users/${id}`,
    { user_metadata: m },
    {
      headers: Object.assign({}, auth.getAuthConfig().headers, {
        Authorization: accessTokenFor(auth.getAuthConfig().headers.Authorization)
      })
    },
  );
exports.own = () => axios.get('/x', auth.getAuthConfig());
