import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'shop.eu.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
});
export const me = (id) =>
  fetch('https://shop.eu.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') },
  });
export function cb() {
  if (window.location.hash.indexOf('id_token') === 1)
    webAuth.parseHash((e, r) => {
      localStorage.setItem('id_token', r.idToken);
    });
}
