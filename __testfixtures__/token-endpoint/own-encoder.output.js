const DOMAIN = 'acme.auth0.com';

const encode = (fields) =>
  Object.keys(fields)
    .map((key) => `${key}=${encodeURIComponent(fields[key])}`)
    .join('&');

export async function signIn(id, username, password) {
  const response = await fetch(`https://${DOMAIN}/oauth/token`, {
    method: 'POST',
    body: encode({
      grant_type: 'password',
      username,
      password,
      audience: `https://${DOMAIN}/api/v2/`,
      scope: 'openid read:current_user'
    }),
  });
  const tokens = await response.json();
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${tokens.access_token}` } });
}
