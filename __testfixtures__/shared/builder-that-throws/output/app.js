import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});
wa.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
function headers() {
  const token = localStorage.getItem('id_token');
  if (!token || JSON.parse(atob(token.split('.')[1])).email_verified === false)
    throw new Error('no');
  return { Authorization: 'Bearer ' + token };
}
export const me = (id) =>
  fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: Object.assign({}, headers(), {
      Authorization: 'Bearer ' + localStorage.getItem('access_token')
    })
  });
export const own = () => fetch('/x', { headers: headers() });
