const axios = require('axios');

async function load(username, password, id) {
  const { data } = await axios.post('https://acme.auth0.com/oauth/token', {
    grant_type: 'password',
    username,
    password,
    audience: 'https://api.acme.example',
    scope: 'openid',
  });
  return axios.get(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${data.id_token}` },
  });
}
