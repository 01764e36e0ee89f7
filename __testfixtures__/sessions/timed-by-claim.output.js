import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});

export function finishLogin() {
  webAuth.parseHash((error, result) => {
    if (!result) return;
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
    localStorage.setItem(
      'expires_at',
      Math.min(result.idTokenPayload.exp, result.idTokenPayload.iat + result.expiresIn) * 1000
    );
  });
}

export function isAuthenticated() {
  const expiresAt = JSON.parse(localStorage.getItem('expires_at'));
  return new Date().getTime() < expiresAt &&
    localStorage.getItem('access_token') !== null;
}

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
}
