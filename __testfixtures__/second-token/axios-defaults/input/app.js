import axios from 'axios';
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

axios.defaults.headers.common.Authorization = `Bearer ${localStorage.getItem('id_token')}`;

export async function load(id) {
  const { data } = await axios.get(`https://${DOMAIN}/api/v2/users/${id}`);
  return data;
}

export const orders = () => axios.get('/orders');
