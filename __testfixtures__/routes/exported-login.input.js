import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export function renew() {
  return new Promise((resolve) => {
    webAuth.checkSession({}, (error, result) => resolve(result.idToken));
  });
}

export async function loadUser(userId) {
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${await renew()}` }
  });
}
