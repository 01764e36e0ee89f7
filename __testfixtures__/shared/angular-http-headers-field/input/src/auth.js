import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
});
export const getToken = () => localStorage.getItem('id_token');
export function logout() {
  localStorage.removeItem('id_token');
}
