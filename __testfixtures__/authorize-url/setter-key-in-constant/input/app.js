const TYPE = 'response_type';

export function signIn(nonce) {
  const url = new URL('https://example.auth0.com/authorize');
  url.searchParams.set(TYPE, 'id_token');
  url.searchParams.set('scope', 'openid');
  url.searchParams.set('nonce', nonce);
  location.assign(url);
}

export function loadUser(id) {
  const token = new URLSearchParams(location.hash.slice(1)).get('id_token');
  return fetch(`https://example.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${token}` },
  });
}
