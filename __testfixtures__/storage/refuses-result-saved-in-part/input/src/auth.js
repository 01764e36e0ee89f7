import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  scope: 'openid',
});
export const login = () => webAuth.authorize();
export const finish = () =>
  webAuth.parseHash((e, r) => {
    localStorage.setItem('session', JSON.stringify(r, ['idToken', 'expiresIn']));
  });
export const session = () => JSON.parse(localStorage.getItem('session'));
