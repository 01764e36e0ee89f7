const DOMAIN = 'acme.auth0.com';
const RESPONSE_TYPE = 'token%20id_token';
const SCOPE = 'openid profile read:current_user';

export const signIn = (nonce) =>
  location.assign(
    `https://${DOMAIN}/authorize?response_type=${RESPONSE_TYPE}&audience=${encodeURIComponent(`https://${DOMAIN}/api/v2/`)}&scope=${encodeURIComponent(SCOPE)}&nonce=${nonce}`,
  );

export function loadUser(id) {
  const token = new URLSearchParams(location.hash.slice(1)).get('access_token');
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } });
}
