import axios from 'axios';

const auth0 = axios.create({ baseURL: 'https://acme.auth0.com' });

export async function signIn(id, username, password, askForCode) {
  const { data } = await auth0
    .post('/oauth/token', {
      grant_type: 'password',
      username,
      password,
      audience: 'https://acme.auth0.com/api/v2/',
      scope: 'openid read:current_user'
    })
    .catch(async ({ response }) =>
      auth0.post('/oauth/token', {
        grant_type: 'http://auth0.com/oauth/grant-type/mfa-otp',
        mfa_token: response.data.mfa_token,
        otp: await askForCode(),
      }),
    );
  return auth0.get(`/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${data.access_token}` } });
}
