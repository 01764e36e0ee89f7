import axios from 'axios';
import { vault } from 'some-vault';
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

const API = `https://${DOMAIN}/api/v2`;
const options = () => ({ headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });

export const everyone = () => axios.get(`${API}/users?q=name:a`, options());
export const remove = (id) => axios.delete(`${API}/users/${id}`, options());
export const devices = () => axios.get(`${API}/device-credentials`, options());
export const rename = (id, name) => axios.patch(`${API}/users/${id}`, { name }, options());
export const link = (id, user_id) => axios.post(`${API}/users/${id}/identities`, { provider: 'github', user_id }, options());
export const anything = (path) => axios.get(`${API}/${path}`, options());
export const anywhere = (host, id) => axios.get(`${host}/api/v2/users/${id}`, options());
export const unseen = (id) => axios.get(`${API}/users/${id}`, { headers: { Authorization: vault.read() } });
