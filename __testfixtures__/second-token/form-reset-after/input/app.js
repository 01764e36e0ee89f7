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

export function save(id, form) {
  fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
    body: JSON.stringify({ user_metadata: { theme: form.theme.value } }),
  }).catch(console.error);
  form.reset();
}
