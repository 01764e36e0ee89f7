const axios = require('axios');
const util = require('util');
const urljoin = require('url-join');
const D = process.env.AUTH0_DOMAIN;
module.exports = async function (username, password, id) {
  const { data } = await axios.post('https://{domain}/oauth/token'.replace('{domain}', D), {
    grant_type: 'password',
    username,
    password,
    audience: `https://${D}/api/v2/`,
    scope: 'openid read:current_user',
  });
  return axios.get(urljoin(`https://${D}`, 'api/v2', 'users', id), {
    headers: { Authorization: util.format('Bearer %s', data.access_token) },
  });
};
