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

function call(method, path, body) {
  return fetch(`https://${DOMAIN}/api/v2/${path}`, {
    method,
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
    body: JSON.stringify(body),
  });
}

export const load = (id) => call('GET', `users/${id}`);
export const enrollments = (id) => call('GET', `users/${id}/enrollments`);
export const save = (id, theme) => call('PATCH', `users/${id}`, { user_metadata: { theme } });
export const resetFactor = (id) => call('DELETE', `users/${id}/multifactor/duo`);
export const link = (id, secondary) => call('POST', `users/${id}/identities`, { link_with: secondary });
export const unlink = (id, other) => call('DELETE', `users/${id}/identities/github/${other}`);
export const addDevice = (device) => call('POST', 'device-credentials', device);
export const removeDevice = (id) => call('DELETE', `device-credentials/${id}`);
