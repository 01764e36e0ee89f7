const axios = require('axios');
const jwt = require('jsonwebtoken');

exports.enrollments = async (username, password) => {
  const { data } = await axios.post('https://acme.auth0.com/oauth/token', {
    grant_type: 'password',
    username,
    password,
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid user_id read:current_user',
  });
  const { sub: id } = jwt.decode(data.id_token);
  return axios.get(`https://acme.auth0.com/api/v2/users/${id}/enrollments`, {
    headers: { Authorization: `Bearer ${data.access_token}` },
  });
};
