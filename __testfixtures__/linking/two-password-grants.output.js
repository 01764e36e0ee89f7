import axios from 'axios';

const TENANT = 'https://acme.auth0.com';

const signIn = async (credentials) =>
  (await axios.post(`${TENANT}/oauth/token`, { grant_type: 'password', scope: 'openid', ...credentials })).data;

export async function merge(id, first, second) {
  const primary = await signIn({
    username: first.name,
    password: first.password,
    audience: `${TENANT}/api/v2/`,
    scope: 'openid update:current_user_identities'
  });
  const secondary = await signIn({ username: second.name, password: second.password });
  await axios.post(
    `${TENANT}/api/v2/users/${id}/identities`,
    { link_with: secondary.id_token },
    { headers: { Authorization: `Bearer ${primary.access_token}` } },
  );
}
