import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'id_token' });
let session = null;
wa.parseHash((err, r) => {
  session = r;
});
export const renew = () =>
  wa.checkSession({ scope: 'openid' }, (e, r) => {
    session.idToken = r.idToken;
  });
export const me = (id) =>
  fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + session.idToken },
  });
export const own = () => fetch('/x', { headers: { Authorization: 'Bearer ' + session.idToken } });
export const login = () => wa.authorize();
