import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  scope: 'openid profile',
});
wa.parseHash((err, r) => {
  if (!r) return;
  localStorage.setItem('access_token', r.accessToken);
  localStorage.setItem('id_token', r.idToken);
  wa.client.userInfo(r.accessToken, (e, p) => {
    render(p);
  });
});
export function renew() {
  wa.checkSession({}, (e, r) => localStorage.setItem('id_token', r.idToken));
}
function render(profile) {
  const roles = (profile.app_metadata || {}).roles;
  document.title = profile['user_id'] + roles;
}
export const logout = () => localStorage.removeItem('id_token');
export const get = (id) =>
  fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: new Headers([['Authorization', 'Bearer ' + localStorage.getItem('id_token')]]),
  });
