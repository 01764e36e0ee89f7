import decode from 'jwt-decode';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});

export const signIn = () => webAuth.authorize();

function setIdToken(token) {
  localStorage.setItem('id_token', token);
}

export function finishSignIn() {
  webAuth.parseHash((error, result) => {
    if (error) return;
    localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000));
    setIdToken(result.idToken);
    localStorage.setItem('access_token', result.accessToken);
  });
}

const expiryOf = (token) => decode(token).exp * 1000;
const isTokenExpired = (token) => expiryOf(token) < Date.now();

export function isLoggedIn() {
  const token = localStorage.getItem('id_token');
  return token && !isTokenExpired(token) &&
    Date.now() < Number(localStorage.getItem('access_token_expires_at'));
}

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
}
