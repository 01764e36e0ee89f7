import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

async function api(url, options = {}) {
  const token = localStorage.getItem('id_token');
  const response = await fetch(url, { ...options, headers: { Authorization: `Bearer ${token}` } });
  return response.json();
}
export const load = (id) => api(`https://${DOMAIN}/api/v2/users/${id}`);
export const orders = () => api('/orders');
