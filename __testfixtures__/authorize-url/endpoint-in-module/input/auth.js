import { AUTH0_DOMAIN, AUTHORIZE_URL } from './config';

export function signIn(nonce) {
  const query = new URLSearchParams({
    response_type: 'id_token',
    scope: 'openid',
    nonce,
  });
  location.assign(`${AUTHORIZE_URL}?${query.toString()}`);
}

export function signInWithGoogle(nonce) {
  const query = new URLSearchParams({ response_type: 'id_token', scope: 'openid', nonce });
  location.assign(`https://accounts.google.com/o/oauth2/v2/auth?${query}`);
}

export function loadUser(id) {
  const token = new URLSearchParams(location.hash.slice(1)).get('id_token');
  return fetch(`https://${AUTH0_DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } });
}
