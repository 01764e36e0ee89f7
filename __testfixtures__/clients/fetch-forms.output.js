import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user delete:current_user_device_credentials',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

export function withHeaders(id) {
  const headers = new Headers();
  headers.append('Authorization', `Bearer ${localStorage.getItem('access_token')}`);
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, { headers });
}

export function withRequest(id) {
  const request = new Request(`https://${DOMAIN}/api/v2/users/${id}/enrollments`, {
    headers: { authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
  return window.fetch(request);
}

export function withPairs(id) {
  return fetch(`https://${DOMAIN}/api/v2/device-credentials/${id}`, {
    method: 'delete',
    headers: [['Authorization', `Bearer ${localStorage.getItem('access_token')}`]],
  });
}
