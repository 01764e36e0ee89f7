const axios = require('axios');
const ISSUER = process.env.AUTH0_ISSUER;
async function main(username, password, id) {
  const { data } = await axios.post(`${ISSUER}oauth/token`, {
    grant_type: 'password',
    username,
    password,
    scope: 'openid',
  });
  return axios.get(`${ISSUER}api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${data.id_token}` },
  });
}
