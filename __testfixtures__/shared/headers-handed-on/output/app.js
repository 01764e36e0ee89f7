import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user',
});
wa.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
async function api(url) {
  const headers = { Authorization: 'Bearer ' + localStorage.getItem('id_token') };
  const isManagementCall = url.startsWith('https://acme.auth0.com/api/v2/');
  const res = await fetch(url, {
    headers: isManagementCall
      ? { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
      : headers
  });
  if (!res.ok) report(headers);
  return res;
}
function report(headers) {
  fetch('https://logs.acme.com/', { method: 'POST', headers });
}
export const me = (id) => api(`https://acme.auth0.com/api/v2/users/${id}`);
export const own = () => api('/x');
