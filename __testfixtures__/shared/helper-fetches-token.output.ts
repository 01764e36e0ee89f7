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
  localStorage.setItem('id_token', result.idToken!);
  localStorage.setItem('access_token', result.accessToken!);
});

export const signOut = () => localStorage.clear();

function get(url: string) {
  const headers: Record<string, string> = {};
  const token = localStorage.getItem('id_token');
  const accessToken = localStorage.getItem('access_token');
  if (token) {
    const isManagementCall = url.indexOf(`https://${DOMAIN}/api/v2/`) === 0;
    headers.Authorization = `Bearer ${isManagementCall ? accessToken : token}`;
  }
  return fetch(url, { headers });
}

export const load = (id: string) => get(`https://${DOMAIN}/api/v2/users/${id}`);
export const orders = () => get('/orders');
