import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'shop.eu.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://shop.eu.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});
export const me = (id) =>
  fetch('https://shop.eu.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') },
  });
webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
export const go = () => fetch('https://api.example/login', { method: 'POST', body: location.hash });
