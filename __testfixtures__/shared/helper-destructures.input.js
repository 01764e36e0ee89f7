import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

async function request({ url, method = 'GET', body }) {
  const res = await fetch(url, {
    method,
    body: body && JSON.stringify(body),
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
  return res.json();
}
export const load = (id) => request({ url: `https://${DOMAIN}/api/v2/users/${id}` });
export const save = (id, m) =>
  request({
    url: `https://${DOMAIN}/api/v2/users/${id}`,
    method: 'PATCH',
    body: { user_metadata: m },
  });
export const orders = () => request({ url: '/orders' });
