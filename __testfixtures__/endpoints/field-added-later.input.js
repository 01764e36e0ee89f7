import axios from 'axios';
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

function patch(id, body) {
  return axios.patch(`https://${DOMAIN}/api/v2/users/${id}`, body, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
}

export function save(id, theme, email) {
  const changes = { user_metadata: { theme } };
  if (email) changes.email = email;
  return patch(id, changes);
}
