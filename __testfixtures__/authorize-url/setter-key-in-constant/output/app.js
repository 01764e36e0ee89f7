const TYPE = 'response_type';

export function signIn(nonce) {
  const url = new URL('https://example.auth0.com/authorize');
  url.searchParams.set(TYPE, 'token id_token');
  url.searchParams.set('audience', 'https://example.auth0.com/api/v2/');
  url.searchParams.set('scope', 'openid read:current_user');
  url.searchParams.set('nonce', nonce);
  location.assign(url);
}

export function loadUser(id) {
  const token = new URLSearchParams(location.hash.slice(1)).get('access_token');
  return fetch(`https://example.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${token}` },
  });
}
