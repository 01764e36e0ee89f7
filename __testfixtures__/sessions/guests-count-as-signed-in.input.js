import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
});

export function finishLogin() {
  webAuth.parseHash((error, result) => {
    if (!result) return;
    localStorage.setItem('id_token', result.idToken);
  });
}

export function isLoggedIn() {
  return !!localStorage.getItem('id_token') || !!localStorage.getItem('guest');
}

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
}
