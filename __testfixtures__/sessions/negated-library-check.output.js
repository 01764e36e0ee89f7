import auth0 from 'auth0-js';
import { JwtHelper, tokenNotExpired } from 'angular2-jwt';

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
  });
}

export const loggedIn = () => tokenNotExpired() &&
  tokenNotExpired('access_token');

export function isAuthenticated() {
  const helper = new JwtHelper();
  const token = localStorage.getItem('id_token');
  return !!token && !(helper.isTokenExpired(token) ||
    !localStorage.getItem('access_token') ||
    helper.isTokenExpired(localStorage.getItem('access_token')));
}

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
}
