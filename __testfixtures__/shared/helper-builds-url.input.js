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

const resolve = (path) => (/^https?:/.test(path) ? path : 'https://api.acme.example' + path);
function request(path, init) {
  return fetch(
    resolve(path),
    Object.assign(
      { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } },
      init,
    ),
  );
}
export const load = (id) => request(`https://${DOMAIN}/api/v2/users/${id}`);
export const orders = () => request('/orders');
