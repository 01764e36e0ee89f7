import axios from 'axios';

const auth0 = axios.create({ baseURL: 'https://acme.auth0.com' });

export async function signIn(id, waitForUser) {
  const device = await auth0.post('/oauth/device/code', {
    client_id: 'abc',
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid read:current_user'
  });
  await waitForUser(device.data.user_code);
  const { data } = await auth0.post('/oauth/token', {
    grant_type: 'urn:ietf:params:oauth:grant-type:device_code',
    device_code: device.data.device_code,
  });
  return auth0.get(`/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${data.access_token}` } });
}
