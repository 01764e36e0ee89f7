import auth0 from 'auth0-js';
import { JwtHelper, tokenNotExpired } from 'angular2-jwt';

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

export const loggedIn = () => tokenNotExpired();

export function isAuthenticated() {
  const helper = new JwtHelper();
  const token = localStorage.getItem('id_token');
  return !!token && !helper.isTokenExpired(token);
}

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
}
