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

const loggedIn = () => localStorage.getItem('id_token') !== null;

export function send(url, options = {}) {
  const headers = { 'Content-Type': 'application/json', ...options.headers };
  if (loggedIn()) headers['Authorization'] = 'Bearer ' + localStorage.getItem('id_token');
  return fetch(url, { ...options, headers }).then((response) => response.json());
}

export const load = (id) => send(`https://${DOMAIN}/api/v2/users/${id}`);
export const save = (id, theme) =>
  send(`https://${DOMAIN}/api/v2/users/${id}`, { method: 'PATCH', body: JSON.stringify({ user_metadata: { theme } }) });
export const order = (item) => send('/orders', { method: 'POST', body: JSON.stringify(item) });
