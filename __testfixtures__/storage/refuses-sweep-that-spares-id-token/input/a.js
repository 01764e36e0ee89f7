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
webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
});
export function resetCache() {
  Object.keys(localStorage).forEach((k) => {
    if (k !== 'id_token') localStorage.removeItem(k);
  });
}
