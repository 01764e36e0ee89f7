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

const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('id_token')}` });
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
