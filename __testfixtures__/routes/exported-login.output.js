import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export function renew() {
  return renewTokens().then((tokens) => tokens.idToken);
}

function renewTokens() {
  return new Promise((resolve) => {
    webAuth.checkSession({}, (error, result) => resolve({ idToken: result.idToken, accessToken: result.accessToken }));
  });
}

export async function loadUser(userId) {
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${(await renewTokens()).accessToken}` }
  });
}
