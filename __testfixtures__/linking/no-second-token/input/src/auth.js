import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', redirectUri: location.origin, audience: 'https://api.acme.com', responseType: 'token id_token', scope: 'openid' });
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => { localStorage.setItem('id_token', r.idToken); localStorage.setItem('sub', r.idTokenPayload.sub); });
export function link(connection, done) {
  webAuth.popup.authorize({ connection }, (err, second) => {
    new auth0.Management({ domain, token: localStorage.getItem('id_token') }).linkUser(localStorage.getItem('sub'), second.idToken, done);
  });
}
