import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});
let session = null;
wa.parseHash((err, r) => {
  session = r;
});
export const renew = () =>
  wa.checkSession({ scope: 'openid read:current_user' }, (e, r) => {
    session.idToken = r.idToken;
    session.accessToken = r.accessToken;
  });
export const me = (id) =>
  fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + session.accessToken },
  });
export const own = () => fetch('/x', { headers: { Authorization: 'Bearer ' + session.idToken } });
export const login = () => wa.authorize();
