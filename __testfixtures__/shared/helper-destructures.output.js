import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user update:current_user_metadata',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

async function request({ url, method = 'GET', body }) {
  const isManagementCall = url.startsWith(`https://${DOMAIN}/api/v2/`);
  const res = await fetch(url, {
    method,
    body: body && JSON.stringify(body),
    headers: {
      Authorization: `Bearer ${isManagementCall
        ? localStorage.getItem('access_token')
        : localStorage.getItem('id_token')}`
    },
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
