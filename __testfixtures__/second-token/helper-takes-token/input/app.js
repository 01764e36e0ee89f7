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

const get = (url, token) => fetch(url, { headers: { Authorization: `Bearer ${token}` } });
export const load = (id) =>
  get(`https://${DOMAIN}/api/v2/users/${id}`, localStorage.getItem('id_token')).catch(console.log);
export const orders = () => get('/orders', localStorage.getItem('id_token'));
