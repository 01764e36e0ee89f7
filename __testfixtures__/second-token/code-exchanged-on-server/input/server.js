const axios = require('axios');

exports.callback = async (request, response) => {
  const { data } = await axios.post('https://acme.auth0.com/oauth/token', {
    grant_type: 'authorization_code',
    code: request.query.code,
  });
  const user = await axios.get(`https://acme.auth0.com/api/v2/users/${request.query.id}`, {
    headers: { Authorization: `Bearer ${data.id_token}` },
  });
  response.json(user.data);
};
