import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'token id_token' });
wa.parseHash((err, r) => {
  if (r) localStorage.setItem('token', r.accessToken || r.idToken);
});
const opts = () => ({ headers: { Authorization: 'Bearer ' + localStorage.getItem('token') } });
export const me = (id) => fetch('https://acme.auth0.com/api/v2/users/' + id, opts());
export const own = () => fetch('https://api.acme.com/x', opts());
