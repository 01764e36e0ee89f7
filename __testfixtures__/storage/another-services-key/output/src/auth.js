import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user'
});
export const login = () => webAuth.authorize();
export function boot() {
  if (/access_token/.test(location.hash)) return localStorage.setItem('spotify', new URLSearchParams(location.hash.slice(1)).get('access_token'));
  if (/id_token/.test(location.hash)) webAuth.parseHash((e, r) => {
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('access_token', r.accessToken);
  });
}
export const me = (id) => fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
