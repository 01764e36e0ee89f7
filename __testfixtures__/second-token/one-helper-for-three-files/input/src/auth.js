import auth0 from 'auth0-js';

const DOMAIN = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'CLIENT_ID',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
  scope: 'openid',
});

export function finishSignIn() {
  webAuth.parseHash((error, result) => localStorage.setItem('id_token', result.idToken));
}

export const getIdToken = () => localStorage.getItem('id_token');

export async function loadUser(id) {
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${getIdToken()}` },
  });
}
