import axios from 'axios';

export async function listUsers() {
  const { data } = await axios.post('https://acme.auth0.com/oauth/token', {
    grant_type: 'client_credentials',
    audience: 'https://acme.auth0.com/api/v2/',
  });
  return axios.get('https://acme.auth0.com/api/v2/users', { headers: { Authorization: `Bearer ${data.access_token}` } });
}
