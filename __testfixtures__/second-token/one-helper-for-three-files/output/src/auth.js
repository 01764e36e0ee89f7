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

// The login's own access token is for another API, so this one is asked for silently.
export function getManagementToken(scope) {
  const options = {
    audience: `https://${DOMAIN}/api/v2/`,
    scope,
    responseType: 'token'
  };
  return new Promise((resolve, reject) => {
    webAuth.checkSession(options, (error, result) => {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}

export function finishSignIn() {
  webAuth.parseHash((error, result) => localStorage.setItem('id_token', result.idToken));
}

export const getIdToken = () => localStorage.getItem('id_token');

export async function loadUser(id) {
  return fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${await getManagementToken('read:current_user')}` },
  });
}
