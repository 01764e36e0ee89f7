import axios from 'axios';

export async function proxyLogin(req) {
  const { data } = await axios.post('https://acme.auth0.com/oauth/token', { client_id: 'abc', ...req.body });
  return axios.get(`https://acme.auth0.com/api/v2/users/${req.params.id}`, {
    headers: { Authorization: `Bearer ${data.id_token}` },
  });
}
