import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({ domain: 'acme.eu.auth0.com', clientID: 'abc', responseType: 'id_token', scope: 'openid' });
export function login() { webAuth.authorize(); }
export function handle() {
  webAuth.parseHash((err, r) => {
    localStorage.setItem('id_token', r.idToken);

  });
}
export function logout() { localStorage.removeItem('id_token'); }

