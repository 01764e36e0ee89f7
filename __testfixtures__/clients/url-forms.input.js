import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

const API = '/api';
const VERSION = 'v2';
const options = () => ({ headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });

export const split = (id) => fetch(`https://${DOMAIN}${API}/${VERSION}/users/${id}`, options());

export const queried = (id, fields) =>
  fetch(`https://${DOMAIN}/api/v2/users/${id}?fields=${fields}&include_fields=true`, options());

export const joined = (id) => fetch(['https:/', DOMAIN, 'api', 'v2', 'users', id].join('/'), options());

export const resolved = (id) => fetch(new URL(`/api/v2/users/${id}`, `https://${DOMAIN}`), options());

export function built(id) {
  const url = new URL(`https://${DOMAIN}/api/v2/users/${id}`);
  url.searchParams.set('fields', 'user_metadata');
  return fetch(url.toString(), options());
}
