import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});
wa.parseHash((err, r) => {
  if (r) {
    localStorage.setItem('token', r.accessToken || r.idToken);
    localStorage.setItem('access_token', r.accessToken);
  }
});
const opts = () => ({ headers: { Authorization: 'Bearer ' + localStorage.getItem('token') } });
export const me = (id) => fetch('https://acme.auth0.com/api/v2/users/' + id, {
  headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') }
});
export const own = () => fetch('https://api.acme.com/x', opts());
