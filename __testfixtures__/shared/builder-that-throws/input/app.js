import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'id_token' });
wa.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
});
function headers() {
  const token = localStorage.getItem('id_token');
  if (!token || JSON.parse(atob(token.split('.')[1])).email_verified === false)
    throw new Error('no');
  return { Authorization: 'Bearer ' + token };
}
export const me = (id) =>
  fetch('https://acme.auth0.com/api/v2/users/' + id, { headers: headers() });
export const own = () => fetch('/x', { headers: headers() });
