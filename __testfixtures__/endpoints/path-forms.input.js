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

let userId = '';
export const setUser = (id) => {
  userId = id;
};
const cfg = { api: { users: '/api/v2/users/:id' } };
export const load = () =>
  fetch(`https://${DOMAIN}/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
export const load2 = (id) =>
  fetch('https://' + DOMAIN + cfg.api.users.replace(':id', id), {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
export const unlink = (id, i) =>
  fetch(`https://${DOMAIN}/api/v2/users/${id}/identities/${i.replace('|', '/')}`, {
    method: 'DELETE',
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
