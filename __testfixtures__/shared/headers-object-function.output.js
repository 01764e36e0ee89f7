import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

function authHeaders() {
  const headers = new Headers();
  headers.set('Authorization', `Bearer ${localStorage.getItem('id_token')}`);
  headers.set('Accept', 'application/json');
  return headers;
}
export const load = (id) =>
  fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
    headers: Object.assign({}, Object.fromEntries(authHeaders()), {
      authorization: `Bearer ${localStorage.getItem('access_token')}`
    })
  });
export const orders = () => fetch('/orders', { headers: authHeaders() });
