import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user update:current_user_metadata',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
  localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000));
});

export const signOut = () => localStorage.clear();

const loggedIn = () => localStorage.getItem('id_token') !== null &&
  Date.now() < Number(localStorage.getItem('access_token_expires_at'));

export function send(url, options = {}) {
  const headers = { 'Content-Type': 'application/json', ...options.headers };
  const isManagementCall = String(url).startsWith(`https://${DOMAIN}/api/v2/`);
  if (loggedIn()) headers['Authorization'] = 'Bearer ' + (isManagementCall
    ? localStorage.getItem('access_token')
    : localStorage.getItem('id_token'));
  return fetch(url, { ...options, headers }).then((response) => response.json());
}

export const load = (id) => send(`https://${DOMAIN}/api/v2/users/${id}`);
export const save = (id, theme) =>
  send(`https://${DOMAIN}/api/v2/users/${id}`, { method: 'PATCH', body: JSON.stringify({ user_metadata: { theme } }) });
export const order = (item) => send('/orders', { method: 'POST', body: JSON.stringify(item) });
