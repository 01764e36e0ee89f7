import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
export const getToken = () => localStorage.getItem('id_token');
export function logout() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
}
