import axios from 'axios';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user update:current_user_metadata update:current_user_identities',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('access_token')}` });
const USERS = `https://${DOMAIN}/api/v2/users`;

export const load = (id) => axios.get(`${USERS}/${id}`, { headers: headers() });

export const save = (id, theme) =>
  axios({ method: 'patch', url: `${USERS}/${id}`, data: { user_metadata: { theme } }, headers: headers() });

export const unlink = (id, other) =>
  axios.request({
    baseURL: USERS,
    url: `${id}/identities/github/${other}`,
    method: 'DELETE',
    headers: headers(),
  });
