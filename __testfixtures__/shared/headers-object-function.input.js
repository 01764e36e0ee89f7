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

function authHeaders() {
  const headers = new Headers();
  headers.set('Authorization', `Bearer ${localStorage.getItem('id_token')}`);
  headers.set('Accept', 'application/json');
  return headers;
}
export const load = (id) =>
  fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers: authHeaders() });
export const orders = () => fetch('/orders', { headers: authHeaders() });
