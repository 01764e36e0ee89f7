const DOMAIN = 'acme.auth0.com';
const RESPONSE_TYPE = 'id_token';
const SCOPE = 'openid profile';

export const signIn = (nonce) =>
  location.assign(
    `https://${DOMAIN}/authorize?response_type=${RESPONSE_TYPE}&scope=${encodeURIComponent(SCOPE)}&nonce=${nonce}`,
  );

export function loadUser(id) {
  const token = new URLSearchParams(location.hash.slice(1)).get('id_token');
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } });
}
