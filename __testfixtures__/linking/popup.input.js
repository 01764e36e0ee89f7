import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token', scope: 'openid' });

export const signIn = () => webAuth.authorize();

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
});

export function addAccount(userId, connection, done) {
  webAuth.popup.authorize({ connection }, (error, second) => {
    const users = new auth0.Management({ domain, token: localStorage.getItem('id_token') });
    users.linkUser(userId, second.idToken, done);
  });
}
