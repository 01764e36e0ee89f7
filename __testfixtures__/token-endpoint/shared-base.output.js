import axios from 'axios';

const TENANT = 'https://acme.auth0.com';
const client = { client_id: 'abc', scope: 'openid offline_access' };

const post = (path, body) => axios.post(TENANT + path, body).then(({ data }) => data);

export const renew = (token) => post('/oauth/token', {
  ...client,
  grant_type: 'refresh_token',
  refresh_token: token,
  scope: `${client.scope} read:current_user`
});

export async function signIn(id, username, password) {
  const tokens = await post('/oauth/token', {
    ...client,
    grant_type: 'password',
    username,
    password,
    audience: `${TENANT}/api/v2/`,
    scope: `${client.scope} read:current_user`
  });
  return axios.get(`${TENANT}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${tokens.access_token}` } });
}
