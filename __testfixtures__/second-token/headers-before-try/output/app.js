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

export async function save(id, theme) {
  const headers = { Authorization: `Bearer ${localStorage.getItem('id_token')}`, 'Content-Type': 'application/json' };
  try {
    const body = JSON.stringify({ user_metadata: { theme } });
    await fetch(`https://${DOMAIN}/api/v2/users/${id}`, {
      method: 'PATCH',
      headers: Object.assign({}, headers, {
        Authorization: `Bearer ${await getManagementToken('update:current_user_metadata')}`
      }),
      body
    });
  } catch (error) {
    console.error(error);
  }
}
