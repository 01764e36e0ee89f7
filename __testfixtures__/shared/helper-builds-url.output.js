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

const resolve = (path) => (/^https?:/.test(path) ? path : 'https://api.acme.example' + path);
function request(path, init) {
  const isManagementCall = resolve(path).startsWith(`https://${DOMAIN}/api/v2/`);
  return fetch(
    resolve(path),
    Object.assign(
      {
        headers: {
          Authorization: `Bearer ${isManagementCall
            ? localStorage.getItem('access_token')
            : localStorage.getItem('id_token')}`
        }
      },
      init,
    ),
  );
}
export const load = (id) => request(`https://${DOMAIN}/api/v2/users/${id}`);
export const orders = () => request('/orders');
