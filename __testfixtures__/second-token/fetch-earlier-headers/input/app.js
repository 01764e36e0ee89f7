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

export function load(id) {
  const headers = { Authorization: `Bearer ${localStorage.getItem('id_token')}` };
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers }).then((response) => response.json());
}
