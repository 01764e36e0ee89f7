import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', redirectUri: location.origin, responseType: 'token id_token', scope: 'openid profile' });
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((err, r) => { if (r) localStorage.setItem('id_token', r.idToken); });
export function renew() {
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (err, r) => {
      if (err) return reject(err);
      localStorage.setItem('id_token', r.idToken);
      resolve(r.idToken);
    });
  });
}
export const logout = () => localStorage.removeItem('id_token');
