import auth0 from 'auth0-js';
export const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token', scope: 'openid profile', redirectUri: location.origin });
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((err, r) => r && localStorage.setItem('token', r.idToken));
export function renew() {
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (err, r) => {
      if (err) return reject(err);
      localStorage.setItem('token', r.idToken);
      resolve(r.idToken);
    });
  });
}
