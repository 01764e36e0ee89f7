import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});

export const signIn = () => webAuth.authorize();

export function finishSignIn() {
  webAuth.parseHash((error, result) => {
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
    localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000));
  });
}

export function guardHome() {
  if (!localStorage.getItem('id_token') ||
    Date.now() >= Number(localStorage.getItem('access_token_expires_at'))) location.assign('/login');
}

export function guardLogin() {
  if (localStorage.getItem('id_token') &&
    Date.now() < Number(localStorage.getItem('access_token_expires_at'))) location.assign('/');
}

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
}
