import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
});
export const login = () => wa.authorize();
let session;
wa.parseHash((e, r) => {
  localStorage.setItem('s', JSON.stringify(r));
  session = r;
});
export const me = () =>
  fetch('https://acme.auth0.com/api/v2/users/1', {
    headers: { Authorization: 'Bearer ' + session.idToken },
  });
export const sync = () =>
  fetch('https://api.acme.com/login', { method: 'POST', body: JSON.stringify(session) });
export const ping = () => fetch('https://api.acme.com/ping?t=' + session.accessToken);
