import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

function get(path) {
  const headers = { Authorization: `Bearer ${localStorage.getItem('id_token')}` };
  const url = path.startsWith('https://') ? path : `https://api.acme.example${path}`;
  const isManagementCall = url.startsWith(`https://${DOMAIN}/api/v2/`);
  return fetch(url, {
    headers: isManagementCall
      ? { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
      : headers
  });
}

export const load = (id) => get(`https://${DOMAIN}/api/v2/users/${id}`);
export const orders = () => get('/orders');
