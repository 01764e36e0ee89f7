import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

// The login's own access token is for another API, so this one is asked for silently.
function getManagementToken(scope) {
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

async function api(url, options = {}) {
  const token = localStorage.getItem('id_token');
  const isManagementCall = url.startsWith(`https://${DOMAIN}/api/v2/`);
  const response = await fetch(url, {
    ...options,
    headers: {
      Authorization: `Bearer ${isManagementCall
        ? await getManagementToken('read:current_user')
        : token}`
    }
  });
  return response.json();
}
export const load = (id) => api(`https://${DOMAIN}/api/v2/users/${id}`);
export const orders = () => api('/orders');
