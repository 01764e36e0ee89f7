const axios = require('axios');
const { ManagementClient } = require('auth0');

const domain = process.env.AUTH0_DOMAIN;
const management = new ManagementClient({ domain, clientId: 'client', clientSecret: process.env.SECRET });

async function getToken() {
  const { data } = await axios.post(`https://${domain}/oauth/token`, {
    grant_type: 'client_credentials',
    audience: `https://${domain}/api/v2/`,
  });
  return `${data.token_type} ${data.access_token}`;
}

exports.load = (id) => management.getUser({ id });
exports.remove = async (id) =>
  axios.delete(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: await getToken() } });
exports.rename = (id, name) =>
  axios.patch(
    `https://${domain}/api/v2/users/${id}`,
    { name },
    { headers: { Authorization: `Bearer ${process.env.AUTH0_API_TOKEN}` } },
  );
