import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid profile',
});
export const login = () => webAuth.authorize();
function setSession(r) {
  localStorage.setItem('id_token', r.idToken);
}
export const handle = () => webAuth.parseHash((err, r) => r && setSession(r));
export const getToken = () => localStorage.getItem('id_token');
export function renew() {
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (err, r) => {
      if (err) return reject(err);
      setSession(r);
      resolve(r.idToken);
    });
  });
}
